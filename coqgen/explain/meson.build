coqgen_sources += files('explanation.c', 'fold.c', 'guess.c', 'relevant.c', 'suggest.c', 'vcd.c', 'words.c')
