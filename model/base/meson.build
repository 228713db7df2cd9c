model_sources += files('diagnostics.c', 'integer.c')
