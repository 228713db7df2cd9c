model_sources += files('needed.c', 'replace.c', 'save.c', 'sentences.c')
subdir('plcopen')
subdir('text')
