subdir('cli')
sfcert = executable('sfcert', cli_sources, dependencies: [coqgen_dep, paint_dep], install: true)
subdir('editor')
