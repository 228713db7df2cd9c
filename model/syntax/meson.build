model_sources += files('lexer.c', 'literal.c', 'sentence.c')
