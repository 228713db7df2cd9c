model_sources += files('format.c', 'load.c', 'properties.c')
subdir('plcopen')
subdir('source')
subdir('text')
