model_sources += files('branch.c', 'copy.c', 'exit-order.c', 'field.c', 'merge.c', 'occurrence.c', 'outline.c',
  'passages.c', 'paste.c', 'placement.c', 'references.c', 'removal.c', 'rename.c', 'search.c', 'sequence.c',
  'session.c', 'splice.c')
