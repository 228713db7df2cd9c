fuzz_targets = static_library('targets', 'archives.c', 'sources.c', 'targets.c', 'fuzzer.c', dependencies: coqgen_dep)

test('fuzz-cases', executable('replay', 'replay.c', link_with: fuzz_targets, dependencies: coqgen_dep),
  protocol: 'tap', env: test_env, timeout: 120)

# run.sh builds this, in a folder where all the code is instrumented.
if meson.get_compiler('c').get_id() == 'clang'
  executable('fuzzer', link_whole: fuzz_targets, dependencies: coqgen_dep, link_args: '-fsanitize=fuzzer',
    link_language: 'cpp', build_by_default: false)
endif
