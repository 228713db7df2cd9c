coqgen_sources += files('explanation.c', 'fold.c', 'relevant.c', 'suggest.c', 'vacuity.c', 'vcd.c', 'words.c')
