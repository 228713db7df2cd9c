model_sources += files('action.c', 'certplc.c', 'chart.c', 'checks.c', 'codesys.c', 'condition.c')
