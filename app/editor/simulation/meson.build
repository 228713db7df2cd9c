editor_sources += files('commentary.c', 'export-run.c', 'run-panel.c', 'run-until.c')
