coqgen_sources += files('houdini.c', 'prover.c', 'shrink.c')
