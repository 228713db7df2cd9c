coqgen_sources += files('attempt.c', 'complaint.c', 'facts.c', 'lemmas.c', 'vet.c')
