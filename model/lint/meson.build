model_sources += files('cross-reference.c', 'differences.c', 'lint.c', 'traps.c')
