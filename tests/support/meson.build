support_sources = files('command.c', 'coq.c', 'documents.c', 'drawings.c', 'random_program.c', 'scripts.c')
support_dep = declare_dependency(
  link_with: static_library('support', support_sources, dependencies: coqgen_dep),
  dependencies: coqgen_dep)
