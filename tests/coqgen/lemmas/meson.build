foreach name : ['moves', 'proofs', 'studies']
  test('lemmas-' + name, executable(name, name + '.c', 'expect.c', dependencies: support_dep),
    protocol: 'tap', env: test_env, depends: coq_library, timeout: 900, priority: 1, suite: 'coq')
endforeach
