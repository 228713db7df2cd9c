test('syntax', executable('syntax', 'syntax.c', dependencies: support_dep), protocol: 'tap', env: test_env)
