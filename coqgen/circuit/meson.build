coqgen_sources += files('aig.c', 'circuit.c', 'cone.c', 'symbolic.c', 'tokens.c', 'word.c')
