model_sources += files('block.c', 'chart.c', 'operation.c', 'program.c', 'property.c', 'syntax.c', 'type.c')
