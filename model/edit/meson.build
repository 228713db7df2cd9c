model_sources += files('branch.c', 'copy.c', 'field.c', 'names.c', 'outline.c', 'paste.c', 'placement.c', 'removal.c',
  'rename.c', 'sequence.c', 'session.c', 'splice.c', 'uses.c')
