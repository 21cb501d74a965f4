shell_tests += t/harness/study/faults.t
shell_tests += t/harness/study/full-disk.t
shell_tests += t/harness/study/machines.t
shell_tests += t/harness/study/run.t
shell_tests += t/harness/study/protocols.t
shell_tests += t/harness/study/folders.t
