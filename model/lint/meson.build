model_sources += files('calls.c', 'code.c', 'cross-reference.c', 'differences.c', 'lint.c', 'traps.c')
