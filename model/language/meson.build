model_sources += files('language.c')
