coqgen_sources += files('assumptions.c', 'cache.c', 'certifier.c', 'check.c', 'child.c', 'coq.c', 'json.c',
  'library.c', 'result.c', 'sandbox.c', 'scratch.c')
