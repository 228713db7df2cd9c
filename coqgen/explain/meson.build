coqgen_sources += files('explanation.c', 'fold.c', 'relevant.c', 'suggest.c', 'vcd.c', 'words.c')
