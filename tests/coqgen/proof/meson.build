foreach name : ['random', 'rejection', 'scale']
  test('proof-' + name, executable(name, name + '.c', dependencies: support_dep),
    protocol: 'tap', env: test_env, depends: coq_library, timeout: 600, suite: 'coq')
endforeach
