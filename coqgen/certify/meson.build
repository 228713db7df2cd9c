coqgen_sources += files('cache.c', 'result.c')
