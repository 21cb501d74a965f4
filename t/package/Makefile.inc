shell_tests += t/package/install.t
shell_tests += t/package/test-driver.t
shell_tests += t/package/set-up.t
