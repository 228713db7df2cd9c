test('docs', find_program('python3'), args: files('commands.py'), protocol: 'tap', env: test_env,
  depends: [sfcert, sfcert_editor], timeout: 900, priority: 1, suite: 'scripts')
