shell_tests += t/harness/plugin/plugins.t
