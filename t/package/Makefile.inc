shell_tests += t/package/install.t
