coqgen_sources += files('attempt.c', 'facts.c', 'lemmas.c', 'vet.c')
