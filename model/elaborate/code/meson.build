model_sources += files('access.c', 'address.c', 'block.c', 'body.c', 'call.c', 'callers.c', 'chart-action.c',
  'chart-checks.c', 'chart-condition.c', 'chart-extension.c', 'chart-moves.c', 'chart.c', 'check.c', 'conversion.c',
  'declared.c', 'diagram.c', 'expression.c', 'gallina.c', 'global.c', 'guess.c', 'havoc.c', 'initial.c', 'inline.c',
  'instruction.c', 'loop.c', 'network.c', 'node.c', 'operator.c', 'order.c', 'outside.c', 'place.c', 'real.c',
  'register.c', 'resolve.c', 'scope.c', 'shape.c', 'shift.c', 'standard.c', 'statement.c', 'value.c')
