# Each script prints one table; they run in turn, so that they do not disturb each other.
bench_scripts = bench/versus-pagmo.sh bench/growth.sh bench/existing-files.sh
bench_programs = bench/pagmo bench/cec2017 bench/algorithms
EXTRA_PROGRAMS += $(bench_programs)
EXTRA_DIST += $(bench_scripts)

bench_pagmo_SOURCES = bench/pagmo.cpp
bench_pagmo_CXXFLAGS = -std=c++17
bench_pagmo_LDADD = -lpagmo -lboost_serialization

bench_cec2017_SOURCES = bench/cec2017.c bench/cec_scalar.c bench/cec_scalar.h bench/sample.h

bench_algorithms_SOURCES = bench/algorithms.c bench/sample.h

.PHONY: bench
bench:
	$(srcdir)/scripts/install-packages bench
	$(MAKE) $(AM_MAKEFLAGS) optarena$(EXEEXT) $(bench_programs)
	@for script in $(bench_scripts); do echo; $(srcdir)/$$script || exit; done
	@echo; bench/cec2017
	@echo; bench/algorithms
