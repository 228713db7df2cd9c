model_sources += files('differences.c', 'lint.c', 'survey.c', 'traps.c')
