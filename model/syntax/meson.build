model_sources += files(
  'ast.c', 'clause.c', 'coq.c', 'coq-spelling.c', 'cursor.c', 'declaration.c', 'expression.c',
  'instruction.c', 'lexer.c', 'literal.c', 'sentence.c', 'statement.c')
