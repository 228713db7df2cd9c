coqgen_sources += files('aiger.c', 'pdr.c')
