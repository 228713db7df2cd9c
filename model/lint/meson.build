model_sources += files('calls.c', 'code.c', 'cross-reference.c', 'defects.c', 'differences.c', 'lint.c', 'traps.c')
