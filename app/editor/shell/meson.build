editor_sources += files('application.c', 'dialogs.c', 'job.c', 'shortcuts.c', 'welcome.c', 'window-opening.c',
  'window-saving.c', 'window.c')
