test('editor-templates', executable('templates', 'templates.c', dependencies: editor_dep),
  protocol: 'tap', env: test_env)
