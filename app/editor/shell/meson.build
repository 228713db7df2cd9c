editor_sources += files('application.c', 'shortcuts.c', 'welcome.c', 'window-opening.c', 'window-saving.c',
  'window.c')
