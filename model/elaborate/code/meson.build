model_sources += files(
  'block.c', 'body.c', 'call.c', 'check.c', 'conversion.c', 'diagram.c', 'expression.c', 'gallina.c', 'inline.c',
  'instruction.c', 'loop.c', 'network.c', 'operator.c', 'order.c', 'outside.c',
  'real.c', 'standard.c', 'statement.c', 'value.c')
