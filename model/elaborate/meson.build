model_sources += files('elaborate.c')
subdir('code')
subdir('context')
subdir('property')
