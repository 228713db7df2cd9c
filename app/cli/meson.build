cli_sources = files('convert.c', 'interrupts.c', 'lint.c', 'main.c', 'options.c', 'simulate.c')
