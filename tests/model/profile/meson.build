test('profile-codesys', executable('codesys', 'codesys.c', dependencies: support_dep), protocol: 'tap', env: test_env)
