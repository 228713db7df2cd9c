install_man('sfcert.1', 'sfcert-editor.1')
install_data('sfcert.bash', rename: 'sfcert', install_dir: get_option('datadir') / 'bash-completion/completions')
