model_sources += files('producer.c', 'read-additions.c', 'read-body.c', 'read-types.c', 'read.c', 'upgrade.c',
  'vocabulary.c')
