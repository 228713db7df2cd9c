coqgen_sources += files('certifier.c', 'check.c', 'child.c', 'coq.c', 'json.c', 'result.c', 'sandbox.c')
