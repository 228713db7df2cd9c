test('check-confinement', executable('confinement', 'confinement.c', dependencies: support_dep),
  protocol: 'tap', env: test_env, depends: coq_library, timeout: 300, suite: 'coq')
