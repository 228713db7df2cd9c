coqgen_sources += files('claims.c', 'derive.cpp', 'goals.c', 'pack.c', 'propagate.c', 'script.c', 'shortcuts.c', 'trim.c', 'witness.c')
