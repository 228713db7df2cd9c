model_sources += files('csv.c', 'judge.c', 'run.c', 'simulator.c', 'table.c')
