model_sources += files('abstract.c', 'context.c', 'effects.c', 'emit.c', 'range.c')
