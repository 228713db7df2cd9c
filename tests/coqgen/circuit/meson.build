test('circuit-agreement', executable('agreement', 'agreement.c', dependencies: support_dep),
  protocol: 'tap', env: test_env, depends: coq_library, timeout: 600, suite: 'coq')
