model_sources += files('formula.c', 'property.c', 'setting.c')
