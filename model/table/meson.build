model_sources += files('csv.c', 'rows.c')
