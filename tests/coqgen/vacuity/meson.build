test('vacuity', executable('vacuity', 'vacuity.c', dependencies: audit_dep),
  protocol: 'tap', env: test_env, timeout: 600)
