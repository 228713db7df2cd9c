model_sources += files('read.c', 'read_body.c', 'read_types.c', 'upgrade.c', 'vocabulary.c')
