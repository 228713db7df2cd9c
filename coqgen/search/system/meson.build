coqgen_sources += files('definite.c', 'families.c', 'netlist.c', 'system.c', 'tokens.c')
