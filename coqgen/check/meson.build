coqgen_sources += files('certifier.c', 'check.c', 'json.c')
