check_PROGRAMS += t/harness/input/readers.test
