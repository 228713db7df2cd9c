model_sources += files('chart.c', 'diagram.c', 'project.c', 'wires.c')
