coqgen_sources += files('assumptions.c', 'certifier.c', 'check.c', 'child.c', 'coq.c', 'json.c', 'result.c', 'sandbox.c')
