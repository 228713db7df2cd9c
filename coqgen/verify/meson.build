coqgen_sources += files('fixed-form.c', 'print.c', 'verify.c')
