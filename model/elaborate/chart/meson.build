model_sources += files('action.c', 'chart.c', 'checks.c', 'codesys.c', 'condition.c')
