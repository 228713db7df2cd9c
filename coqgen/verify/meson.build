coqgen_sources += files('fixed-form.c', 'verify.c')
