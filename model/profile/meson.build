model_sources += files('codesys.c', 'common.c', 'iec.c', 'openplc.c', 'seal.c', 'standard.c')
