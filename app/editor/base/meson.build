editor_sources += files('dialogs.c', 'job.c', 'settings.c')
