test('project', executable('project', 'project.c', dependencies: support_dep), protocol: 'tap', env: test_env,
  timeout: 120)
