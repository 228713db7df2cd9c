editor_sources += files('document.c', 'draft.c', 'recent.c')
