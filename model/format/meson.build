model_sources += files('load.c', 'properties.c')
subdir('plcopen')
subdir('source')
subdir('text')
