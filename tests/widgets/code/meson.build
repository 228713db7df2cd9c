test('wording', executable('test-wording', 'test-wording.c', dependencies: widgets_dep), protocol: 'tap', env: test_env)
