ACLOCAL_AMFLAGS = -I m4

# Equal bits on every machine need every product rounded on its own. These flags follow the
# user's CFLAGS, so that -ffast-math there cannot undo them.
EXACT_CFLAGS = -fno-fast-math -ffp-contract=off -fno-math-errno
override CFLAGS += $(EXACT_CFLAGS)

WARNINGS = -Wall -Wextra -Wconversion -Wshadow -Wmissing-prototypes -Wstrict-prototypes -Wvla \
	-Wformat=2 -Wno-format-nonliteral -Wno-missing-field-initializers
BASE_CFLAGS = -std=c11 -pthread -fvisibility=hidden
AM_CFLAGS = $(BASE_CFLAGS) $(WARNINGS) $(WERROR)
AM_CPPFLAGS = -D_GNU_SOURCE -DOA_BUILT_IN -I$(srcdir)/include \
	$(GSL_CFLAGS) $(SQLITE_CFLAGS) $(INIH_CFLAGS) $(JANSSON_CFLAGS) $(UNZIP_CFLAGS) \
	$(XLSXWRITER_CFLAGS)

# Each folder's fragment adds to these lists.
#   engine_sources  algorithms, problems and the gate: needs no files and prints nothing
#   lane_sources    the part of the engine that is compiled once per instruction set
#   tool_sources    statistics, harness and reports
engine_sources =
lane_sources =
tool_sources =
cli_sources =
TESTS =
check_PROGRAMS =
EXTRA_PROGRAMS =
EXTRA_DIST = LICENSE quickstart scripts .ci .clang-format .clang-tidy .shellcheckrc
CLEANFILES = $(EXTRA_PROGRAMS)

include include/Makefile.inc
include support/Makefile.inc
include engine/Makefile.inc
include algorithms/Makefile.inc
include testfuncs/Makefile.inc
include engproblems/Makefile.inc
include stats/Makefile.inc
include harness/Makefile.inc
include reports/Makefile.inc
include cli/Makefile.inc
include clients/Makefile.inc
include t/Makefile.inc
include bench/Makefile.inc
include fuzz/Makefile.inc

noinst_LTLIBRARIES = libengine.la libtools.la
libengine_la_SOURCES = $(engine_sources) $(lane_sources)
libengine_la_LIBADD = $(GSL_LIBS) $(SLEEF_LIBS) -lm

if X86_64
noinst_LTLIBRARIES += libavx2.la libavx512.la
libavx2_la_SOURCES = $(lane_sources)
libavx2_la_CFLAGS = $(AM_CFLAGS) -DOA_ISA=avx2 -mavx2
libavx512_la_SOURCES = $(lane_sources)
libavx512_la_CFLAGS = $(AM_CFLAGS) -DOA_ISA=avx512 -mavx512f -mavx512dq -mavx512vl
libengine_la_LIBADD += libavx2.la libavx512.la
endif

libtools_la_SOURCES = $(tool_sources)
libtools_la_LIBADD = $(SQLITE_LIBS) $(INIH_LIBS) $(JANSSON_LIBS) $(CSV_LIBS) $(UNZIP_LIBS) \
	$(XLSXWRITER_LIBS)

LDADD = libtools.la libengine.la

bin_PROGRAMS = optarena
optarena_SOURCES = $(cli_sources) cli/workers_threads.c
# The program holds its own copy of the engine, and plug-ins find the public functions in it.
optarena_LDFLAGS = -export-dynamic

if MPI
bin_PROGRAMS += optarena-mpi
optarena_mpi_SOURCES = $(cli_sources) cli/workers_mpi.c
optarena_mpi_LDFLAGS = $(optarena_LDFLAGS)
optarena_mpi_LDADD = $(LDADD) $(MPI_LIBS)
AM_CPPFLAGS += $(patsubst -I%,-isystem %,$(MPI_CFLAGS))
endif

lib_LTLIBRARIES = liboptarena.la
liboptarena_la_SOURCES =
liboptarena_la_LIBADD = libengine.la
liboptarena_la_LDFLAGS = -version-info 1:0:1 -no-undefined

pkgconfigdir = $(libdir)/pkgconfig
pkgconfig_DATA = optarena.pc

# These folders are distributed and installed as they stand, so a new file needs no line here.
data_folders = competitions papers examples clients
EXTRA_DIST += $(data_folders) docs
dist_doc_DATA = README.md CONTRIBUTING.md CITATION.cff

litter = -name '*~' -o -name __pycache__
files_in = $$(cd $(srcdir) && find $(1) \( $(litter) -o -name '.*' -o -name Makefile.inc \) -prune -o -type f -print)
install_folders = for file in $(call files_in,$(1)); do \
		$(MKDIR_P) "$(DESTDIR)$(2)/$${file%/*}" && \
		$(INSTALL_DATA) "$(srcdir)/$$file" "$(DESTDIR)$(2)/$$file" || exit 1; \
	done
uninstall_folders = for file in $(call files_in,$(1)); do rm -f "$(DESTDIR)$(2)/$$file"; done

install-data-local: install-clients
	$(call install_folders,$(data_folders),$(pkgdatadir))
	$(call install_folders,docs,$(docdir))

uninstall-local: uninstall-clients
	$(call uninstall_folders,$(data_folders),$(pkgdatadir))
	$(call uninstall_folders,docs,$(docdir))

dist-hook:
	chmod -R u+w $(distdir)
	find $(distdir) \( $(litter) \) -prune -exec rm -rf {} +

# A tarball that runs wherever it is unpacked; see docs/install.md.
binary: all
	rm -rf binary-root
	$(MAKE) $(AM_MAKEFLAGS) install DESTDIR='$(abs_builddir)/binary-root' PYTHON_SITE= >/dev/null
	$(srcdir)/scripts/pack-binary '$(distdir)-$(host_cpu)-linux' 'binary-root$(bindir)' \
		'binary-root$(libdir)' 'binary-root$(includedir)' 'binary-root$(datadir)'
	rm -rf binary-root

.PHONY: binary lint tables
lint:
	cd $(srcdir) && scripts/lint -std=c11 -I. -I$(abs_builddir) \
		$(subst -I$(srcdir)/,-I,$(AM_CPPFLAGS))

tables: optarena$(EXEEXT)
	./optarena$(EXEEXT) reproduce -o tables
