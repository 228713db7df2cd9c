test('paint', executable('paint', 'paint.c', dependencies: [support_dep, paint_dep]),
  protocol: 'tap', env: test_env, timeout: 300)
