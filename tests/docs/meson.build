test('manual', python,
  args: [tap_runner, files('test-manual.py')],
  depends: cli,
  env: test_env,
  protocol: 'tap',
  suite: 'docs',
  timeout: 300,
)
