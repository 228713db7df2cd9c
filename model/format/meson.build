model_sources += files('decode.c', 'file.c', 'load.c', 'needed.c', 'properties.c', 'save.c')
subdir('plcopen')
subdir('text')
