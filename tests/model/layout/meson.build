test('layout', executable('layout', 'layout.c', dependencies: support_dep), protocol: 'tap', env: test_env, timeout: 300)
