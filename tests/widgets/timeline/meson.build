test('recording', executable('test-recording', 'test-recording.c', dependencies: [widgets_dep, support_dep]),
  protocol: 'tap', env: test_env)
