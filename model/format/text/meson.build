model_sources += files('cursor.c', 'declarations.c', 'read.c', 'wiring.c')
