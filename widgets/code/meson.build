widget_sources += files('code-view.c', 'completion.c', 'field-editor.c', 'proposal.c', 'wording.c')
