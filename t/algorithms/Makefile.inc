check_PROGRAMS += t/algorithms/baselines.test
check_PROGRAMS += t/algorithms/contract.test
check_PROGRAMS += t/algorithms/fepso.test
shell_tests += t/algorithms/fingerprints.t
check_PROGRAMS += t/algorithms/fronts.test
check_PROGRAMS += t/algorithms/originals.test
check_PROGRAMS += t/algorithms/rivals.test
check_PROGRAMS += t/algorithms/swarms.test
