cli_sources = files('check.c', 'convert.c', 'interrupts.c', 'lint.c', 'main.c', 'options.c', 'report.c', 'simulate.c',
  'verify.c')
