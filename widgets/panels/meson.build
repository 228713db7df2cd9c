widget_sources += files('message-list.c', 'panel.c', 'project-tree.c', 'variable-table.c')
