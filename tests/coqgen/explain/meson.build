test('explain', executable('explain', 'explain.c', dependencies: audit_dep),
  protocol: 'tap', env: test_env, timeout: 600)
