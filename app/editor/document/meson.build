editor_sources += files('document.c', 'draft.c', 'examples.c', 'recent.c')
