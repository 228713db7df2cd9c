runtime_cases = executable('cases', 'cases.c', 'expectation.c', dependencies: support_dep)

test('runtimes-cases', runtime_cases, protocol: 'tap', env: test_env, depends: sfcert, timeout: 900, priority: 1)
test('runtimes-certified', runtime_cases, args: '--certified', protocol: 'tap', env: test_env,
  depends: [sfcert, coq_library], timeout: 900, priority: 1, suite: 'coq')
