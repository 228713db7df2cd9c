coqgen_sources += files('escape.c', 'houdini.c', 'prover.c', 'shrink.c')
