model_sources += files('decode.c', 'file.c', 'load.c', 'properties.c')
subdir('plcopen')
subdir('text')
