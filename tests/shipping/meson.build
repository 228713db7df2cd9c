foreach name : ['installation', 'translations']
  test('shipping-' + name, find_program('python3'), args: files(name + '.py'), protocol: 'tap', env: test_env, suite: 'scripts',
    timeout: 600)
endforeach
