model_sources += files(
  'access.c', 'address.c', 'declared.c', 'global.c', 'guess.c', 'initial.c', 'node.c', 'place.c', 'resolve.c',
  'scope.c', 'shape.c')
