test('code-wording', executable('wording', 'wording.c', dependencies: widgets_dep), protocol: 'tap', env: test_env)
