shell_tests += t/docs/manual.t
shell_tests += t/docs/tutorials.t
