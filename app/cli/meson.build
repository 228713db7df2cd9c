cli_sources = files('check.c', 'convert.c', 'interrupts.c', 'junit.c', 'lint.c', 'main.c', 'options.c', 'print.c', 'profiles.c',
  'progress.c', 'report.c', 'simulate.c', 'verify.c', 'watchdog.c')
