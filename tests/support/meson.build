support_sources = files('command.c', 'coq.c', 'damage.c', 'documents.c', 'drawings.c', 'folder.c', 'random-program.c', 'scripts.c')
support_dep = declare_dependency(
  link_with: static_library('support', support_sources, dependencies: coqgen_dep),
  dependencies: coqgen_dep)

# Making these needs a package that a mere build does not, so `./dev test` asks for them.
custom_target(output: 'locales', command: [find_program('locales.sh'), '@OUTPUT@'], build_by_default: false)
