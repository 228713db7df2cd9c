coqgen_sources += files('child.c', 'sandbox.c', 'scratch.c')
