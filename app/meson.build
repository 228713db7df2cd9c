subdir('cli')
# Until the readers and the elaborator link, this is built on request only.
sfcert = executable('sfcert', cli_sources, dependencies: [coqgen_dep], build_by_default: false)
subdir('editor')
