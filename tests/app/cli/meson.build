foreach name : ['check', 'faults', 'files', 'recorded']
  test('cli-' + name, executable(name, name + '.c', 'folder.c', dependencies: support_dep), protocol: 'tap', env: test_env,
    depends: [sfcert, coq_library], timeout: 900, priority: 1, suite: 'coq')
endforeach
