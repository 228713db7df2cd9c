test('lint', executable('lint', 'lint.c', dependencies: support_dep), protocol: 'tap', env: test_env)
