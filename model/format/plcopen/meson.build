model_sources += files('read-body.c', 'read-types.c', 'read.c', 'upgrade.c', 'vocabulary.c')
