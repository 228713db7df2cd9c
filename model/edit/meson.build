model_sources += files('branch.c', 'copy.c', 'field.c', 'merge.c', 'names.c', 'outline.c', 'paste.c', 'placement.c',
  'removal.c', 'rename.c', 'rivals.c', 'sequence.c', 'session.c', 'splice.c', 'uses.c')
