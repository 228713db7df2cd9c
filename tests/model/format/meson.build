foreach name : ['behaviour', 'file', 'plcopen', 'survival', 'text']
  test('format-' + name, executable(name, name + '.c', dependencies: support_dep),
    protocol: 'tap', env: test_env, timeout: 300)
endforeach
