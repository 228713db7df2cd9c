test_env = environment({
  'G_TEST_SRCDIR': meson.project_source_root(),
  'G_TEST_BUILDDIR': meson.project_build_root(),
  'G_DEBUG': 'fatal-criticals',
})

subdir('support')
subdir('coqgen')
subdir('model')
subdir('widgets')
subdir('app')
subdir('bench')
subdir('gui')
