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

# Suites: 'coq' for a test that starts Coq, 'gui' for one with a window, 'slow' for any other that takes more than a
# few seconds, and 'scripts' for one that the sanitizers have no use for. `./dev test quick` runs those in none.

# A finding ends a program with a status that no test expects. GLib's slices would hide overruns.
add_test_setup('sanitizers', exclude_suites: ['scripts'], timeout_multiplier: 2, env: {
  'ASAN_OPTIONS': 'exitcode=99:detect_leaks=1',
  'LSAN_OPTIONS': 'exitcode=99:print_suppressions=0:suppressions=' + meson.current_source_dir() / 'support/leaks.txt',
  'UBSAN_OPTIONS': 'exitcode=99:halt_on_error=1:print_stacktrace=1',
  'G_SLICE': 'always-malloc',
})

test('layers', find_program('python3'), args: [files('layers.py'), meson.project_source_root()], protocol: 'tap',
  suite: 'scripts')

subdir('support')
subdir('coqgen')
subdir('model')
subdir('widgets')
subdir('app')
subdir('runtimes')
subdir('fuzz')
subdir('bench')
subdir('gui')
subdir('shipping')
subdir('docs')
