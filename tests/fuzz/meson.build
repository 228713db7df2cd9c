fuzz_targets = files('archives.c', 'sources.c', 'targets.c')

test('fuzz-replay', executable('replay', 'replay.c', fuzz_targets, dependencies: coqgen_dep),
  protocol: 'tap', env: test_env, timeout: 120)

# run.sh links this with libFuzzer, in a folder where all the code is instrumented. Other builds only compile it.
fuzzer = static_library('entry', 'fuzzer.c', dependencies: coqgen_dep)
if meson.get_compiler('c').get_id() == 'clang'
  executable('fuzzer', fuzz_targets, link_whole: fuzzer, dependencies: support_dep, link_args: '-fsanitize=fuzzer',
    link_language: 'cpp', build_by_default: false)
endif
