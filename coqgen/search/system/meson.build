coqgen_sources += files('definite.c', 'kin.c', 'netlist.c', 'solver.c', 'system.c')
