model_sources += files('decode.c', 'file.c', 'foreign.c')
