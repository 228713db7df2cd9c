coqgen_sources += files('cache.c', 'provisos.c', 'result.c', 'run.c', 'theorems.c')
