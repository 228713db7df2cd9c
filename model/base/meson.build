model_sources += files('diagnostics.c', 'folders.c', 'integer.c', 'language.c')
