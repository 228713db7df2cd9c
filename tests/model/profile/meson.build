foreach name : ['codesys', 'scans']
  test('profile-' + name, executable(name, name + '.c', dependencies: support_dep), protocol: 'tap', env: test_env)
endforeach
