coqgen_sources += files('pack.c', 'zip.c')
