shell_tests += t/testfuncs/cec-data.t
check_PROGRAMS += t/testfuncs/cec2017.test
check_PROGRAMS += t/testfuncs/functions.test
check_PROGRAMS += t/testfuncs/problems.test
