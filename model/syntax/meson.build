model_sources += files(
  'ast.c', 'coq.c', 'cursor.c', 'declaration.c', 'expression.c', 'instruction.c', 'lexer.c', 'literal.c',
  'sentence.c', 'statement.c')
