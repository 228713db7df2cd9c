support_sources = files('command.c', 'coq.c', 'damage.c', 'documents.c', 'drawings.c', 'folder.c', 'random_program.c', 'scripts.c')
support_dep = declare_dependency(
  link_with: static_library('support', support_sources, dependencies: coqgen_dep),
  dependencies: coqgen_dep)

# Tests switch to these, which few machines have installed. LOCPATH names this folder.
test_locales = []
foreach locale : ['de_DE.UTF-8', 'fr_FR.UTF-8', 'tr_TR.UTF-8', 'de_DE.ISO-8859-1']
  test_locales += custom_target(locale, output: locale, build_by_default: false,
    command: ['localedef', '-i', locale.split('.')[0], '-f', locale.split('.')[1], '@OUTPUT@'])
endforeach
alias_target('test-locales', test_locales)
