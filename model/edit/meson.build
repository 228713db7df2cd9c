model_sources += files('branch.c', 'copy.c', 'exit-order.c', 'field.c', 'merge.c', 'outline.c', 'paste.c',
  'placement.c', 'removal.c', 'rename.c', 'sequence.c', 'session.c', 'splice.c')
