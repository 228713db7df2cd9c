coqgen_sources += files('child.c')
