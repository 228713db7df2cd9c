test('timeline-recording', executable('recording', 'recording.c', dependencies: [widgets_dep, support_dep]),
  protocol: 'tap', env: test_env)
