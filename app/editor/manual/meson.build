editor_sources += files('manual.c', 'page.c')
