model_sources += files('pou.c', 'wires.c')
