earlier = coq_program
foreach name : ['Standard']
  earlier = custom_target('Blocks.' + name, input: name + '.v', output: [name + '.vo', name + '.v'],
    command: coq_command, depends: earlier, install: true, install_dir: coq_install_dir / 'Blocks')
  coq_order += 'Blocks' / name + '.v'
  coq_library += earlier
endforeach
