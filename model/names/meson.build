model_sources += files('names.c', 'uses.c')
