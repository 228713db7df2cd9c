certificate_support = static_library('certificate-support', 'support.c', dependencies: support_dep)

foreach name : ['archives', 'provisos', 'refusals']
  test('certificate-' + name, executable(name, name + '.c', link_with: certificate_support, dependencies: support_dep),
    protocol: 'tap', env: test_env, depends: [sfcert, coq_library], timeout: 1200, priority: 1, suite: 'coq')
endforeach
