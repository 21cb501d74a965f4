# A C test is NAME.c, built as NAME.test; a shell test is NAME.t. Both print TAP.
# No two of a folder may share a NAME, which is also that of their log.
TEST_EXTENSIONS = .test .t
TEST_LOG_DRIVER = env AM_TAP_AWK='$(AWK)' $(SHELL) $(top_srcdir)/scripts/test-driver \
	$(top_srcdir)/autotools/tap-driver.sh
T_LOG_DRIVER = $(TEST_LOG_DRIVER)
AM_TESTS_ENVIRONMENT = export OPTARENA='$(abs_builddir)/optarena' \
	OPTARENA_SOURCE='$(abs_srcdir)' OPTARENA_BUILD='$(abs_builddir)' CC='$(CC)' CFLAGS='$(CFLAGS)';
TESTS += $(check_PROGRAMS) $(shell_tests)
EXTRA_DIST += $(shell_tests) t/tap.h t/engine.h t/tap.sh t/data
shell_tests =

.PHONY: test-programs
test-programs: $(check_PROGRAMS)

include t/algorithms/Makefile.inc
include t/cli/Makefile.inc
include t/docs/Makefile.inc
include t/engine/Makefile.inc
include t/engproblems/Makefile.inc
include t/harness/input/Makefile.inc
include t/harness/plugin/Makefile.inc
include t/harness/study/Makefile.inc
include t/package/Makefile.inc
include t/papers/Makefile.inc
include t/reports/Makefile.inc
include t/stats/Makefile.inc
include t/support/Makefile.inc
include t/testfuncs/Makefile.inc
