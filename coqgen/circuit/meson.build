coqgen_sources += files('aig.c', 'circuit.c', 'cone.c', 'solver.c', 'symbolic.c', 'word.c')
