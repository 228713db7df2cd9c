editor_sources += files('verify-dialog.c')
