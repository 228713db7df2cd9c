earlier = [coq_link['Sane'], coq_blocks['Library']]
foreach name : ['Evaluate', 'Induction', 'Arithmetic', 'Cases', 'Invariant', 'Patterns']
  earlier = custom_target('Tactics.' + name, input: name + '.v', output: [name + '.vo', name + '.v'],
    command: coq_command, depends: earlier, install: true, install_dir: coq_install_dir / 'Tactics')
  coq_order += 'Tactics' / name + '.v'
  coq_library += earlier
endforeach
