model_sources += files(
  'access.c', 'address.c', 'declared.c', 'global.c', 'initial.c', 'node.c', 'place.c', 'resolve.c',
  'scope.c', 'shape.c')
