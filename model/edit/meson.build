model_sources += files('session.c')
