test('represent-sensitivity', executable('sensitivity', 'sensitivity.c', dependencies: support_dep), protocol: 'tap',
  env: test_env, timeout: 120)
