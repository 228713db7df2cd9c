foreach name : ['behaviour', 'file', 'limits', 'plcopen', 'producers', 'saving', 'survival', 'text', 'variants']
  test('format-' + name, executable(name, name + '.c', dependencies: support_dep),
    protocol: 'tap', env: test_env, depends: sfcert, timeout: 300, suite: name == 'behaviour' ? 'slow' : [])
endforeach
