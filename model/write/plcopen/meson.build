model_sources += files('additions.c', 'body.c', 'links.c', 'patch.c', 'print.c', 'project.c', 'types.c', 'variables.c')
