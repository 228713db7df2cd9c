coqgen_sources += files('against.c', 'contents.c', 'earlier.c', 'fixed-form.c', 'forms.c', 'manifest.c', 'proofs.c',
  'runs.c', 'source.c', 'sourceless.c', 'unzip.c', 'verification.c', 'verify.c')
