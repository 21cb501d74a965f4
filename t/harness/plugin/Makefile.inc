EXTRA_DIST += t/harness/plugin/plugins.sh
check_PROGRAMS += t/harness/plugin/signatures.test
shell_tests += t/harness/plugin/existing-files.t
shell_tests += t/harness/plugin/existing-matlab.t
shell_tests += t/harness/plugin/existing-python.t
shell_tests += t/harness/plugin/notebooks.t
shell_tests += t/harness/plugin/plugins.t
shell_tests += t/harness/plugin/staleness.t
