coqgen_sources += files('chart.c', 'code.c', 'formula.c', 'names.c', 'properties.c', 'represent.c')
