model_sources += files(
  'patch.c', 'read.c', 'read_body.c', 'read_types.c', 'upgrade.c', 'vocabulary.c',
  'write.c', 'write_body.c', 'write_links.c', 'write_types.c', 'write_variables.c')
