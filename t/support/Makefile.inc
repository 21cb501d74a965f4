check_PROGRAMS += t/support/text.test
