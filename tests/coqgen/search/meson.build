foreach name : ['random']
  test('search-' + name, executable(name, name + '.c', 'audit.c', dependencies: support_dep),
    protocol: 'tap', env: test_env, timeout: 600)
endforeach
