coqgen_sources += files('cast.c', 'fold.c', 'story.c', 'suggest.c', 'vacuity.c', 'vcd.c')
