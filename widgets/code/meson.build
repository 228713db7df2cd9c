widget_sources += files('choices.c', 'code-view.c', 'completion.c', 'field-editor.c', 'proposal.c', 'wording.c')
