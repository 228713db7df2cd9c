model_sources += files('body.c', 'net.c', 'object.c', 'order.c', 'project.c')
