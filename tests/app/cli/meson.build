test('cli-files', executable('files', 'files.c', dependencies: support_dep), protocol: 'tap', env: test_env,
  depends: [sfcert, coq_library], timeout: 600)
