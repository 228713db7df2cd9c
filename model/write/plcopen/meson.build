model_sources += files('body.c', 'links.c', 'patch.c', 'print.c', 'project.c', 'types.c', 'variables.c')
