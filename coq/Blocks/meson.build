coq_blocks = {}
foreach name : ['Standard', 'Library', 'Fbd', 'FbdProof']
  needed = name == 'FbdProof' ? [coq_blocks['Fbd'], coq_link['Frame']] : coq_program
  coq_blocks += {name: custom_target('Blocks.' + name, input: name + '.v', output: [name + '.vo', name + '.v'],
    command: coq_command, depends: needed, install: true, install_dir: coq_install_dir / 'Blocks')}
  coq_order += 'Blocks' / name + '.v'
  coq_library += coq_blocks[name]
endforeach
