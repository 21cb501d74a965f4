check_PROGRAMS += t/papers/agreement.test
shell_tests += t/papers/claims.t
shell_tests += t/papers/control.t
check_PROGRAMS += t/papers/gear_trains.test
shell_tests += t/papers/paper-tables.t
check_PROGRAMS += t/papers/papers.test
shell_tests += t/papers/reproduce.t
check_PROGRAMS += t/papers/verdict.test
