harness/paths.lo: AM_CPPFLAGS += -DOA_SOURCE_FOLDER='"$(abs_srcdir)"' -DOA_BUILD_FOLDER='"$(abs_builddir)"' -DOA_INCLUDE_FOLDER='"$(includedir)"' \
	-DOA_DATA_FOLDER='"$(pkgdatadir)"' -DOA_LIBRARY_FOLDER='"$(libdir)"'
engine_sources += harness/catalogue.c harness/catalogue.h
tool_sources += harness/evidence.c harness/evidence.h
engine_sources += harness/minimise.c
tool_sources += harness/paths.c harness/paths.h
engine_sources += harness/registry.c harness/registry.h
include harness/exchange/Makefile.inc
include harness/input/Makefile.inc
include harness/plugin/Makefile.inc
include harness/store/Makefile.inc
include harness/study/Makefile.inc
tool_sources += harness/spec.c harness/spec.h
