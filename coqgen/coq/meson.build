coqgen_sources += files('assumptions.c', 'coq.c', 'lexer.c', 'library.c', 'message.c')
