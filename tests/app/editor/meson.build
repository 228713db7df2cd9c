test('templates', executable('test-templates', 'test-templates.c', dependencies: editor_dep),
  protocol: 'tap', env: test_env)
