model_sources += files('common.c', 'iec.c', 'openplc.c', 'seal.c', 'standard.c')
