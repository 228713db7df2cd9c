model_sources += files('abstract.c', 'context.c', 'effects.c', 'emit.c', 'premise.c', 'range.c')
