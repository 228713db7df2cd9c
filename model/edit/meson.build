model_sources += files('branch.c', 'copy.c', 'field.c', 'merge.c', 'outline.c', 'paste.c', 'placement.c', 'removal.c',
  'rename.c', 'rivals.c', 'sequence.c', 'session.c', 'splice.c')
