subdir('certificate')
subdir('cli')
sfcert = executable('sfcert', cli_sources, dependencies: certificate_dep, install: true)
subdir('editor')
sfcert_editor = executable('sfcert-editor', editor_main, dependencies: editor_dep, install: true,
  c_args: '-DSFC_LOCALE_DIR="@0@"'.format(get_option('prefix') / get_option('localedir')))
