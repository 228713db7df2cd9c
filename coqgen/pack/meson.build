coqgen_sources += files('pack.c')
