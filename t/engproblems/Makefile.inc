check_PROGRAMS += t/engproblems/designs.test
