cli_sources = files('interrupts.c', 'main.c', 'options.c', 'simulate.c')
