coqgen_sources += files('assumptions.c', 'premises.c', 'quantify.c', 'vacuity.c')
