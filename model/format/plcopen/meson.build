model_sources += files('read-additions.c', 'read-body.c', 'read-types.c', 'read.c', 'upgrade.c', 'vocabulary.c')
