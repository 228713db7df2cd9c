coqgen_sources += files('cache.c', 'result.c', 'run.c', 'theorems.c')
