test('table-csv', executable('csv', 'csv.c', dependencies: support_dep), protocol: 'tap', env: test_env)
