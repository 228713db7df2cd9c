model_sources += files('parse.c', 'tree.c')
