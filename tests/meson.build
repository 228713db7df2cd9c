test_env = environment({
  'G_TEST_SRCDIR': meson.project_source_root(),
  'G_TEST_BUILDDIR': meson.project_build_root(),
  'LC_ALL': 'C.UTF-8',
  'LANGUAGE': '',
  'LOCPATH': meson.current_build_dir() / 'support/locales',
  # Meson would have malloc() fill its memory, which makes Coq half as slow again. The sanitizers cover our own use.
  'MALLOC_PERTURB_': '0',
  'G_DEBUG': 'fatal-criticals',
})

test('layers', find_program('python3'), args: [files('layers.py'), meson.project_source_root()], protocol: 'tap')

subdir('support')
subdir('coqgen')
subdir('model')
subdir('widgets')
subdir('app')
subdir('fuzz')
subdir('bench')
subdir('gui')
subdir('shipping')
subdir('docs')
