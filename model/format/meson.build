model_sources += files('decode.c', 'file.c', 'load.c', 'needed.c', 'properties.c', 'replace.c', 'save.c')
subdir('diagram')
subdir('plcopen')
subdir('text')
