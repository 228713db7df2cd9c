model_sources += files('cursor.c', 'declarations.c', 'producer.c', 'read.c', 'wiring.c')
