engine_sources += testfuncs/list.h
engine_sources += testfuncs/suites.c testfuncs/suites.h
lane_sources += testfuncs/columns.h
lane_sources += testfuncs/function.c testfuncs/function.h
lane_sources += testfuncs/multimodal.c
lane_sources += testfuncs/small.c
lane_sources += testfuncs/unimodal.c
lane_sources += testfuncs/classics.h
lane_sources += testfuncs/cec/basics.c testfuncs/cec/basics.h testfuncs/cec/functions.c
engine_sources += testfuncs/cec/checksums.c testfuncs/cec/data.h
engine_sources += testfuncs/cec/definitions.c testfuncs/cec/definitions.h
engine_sources += testfuncs/cec/official.c testfuncs/cec/seeded.c
engine_sources += testfuncs/cec/packed.c testfuncs/cec/packed.h

.PHONY: cec2017-data
cec2017-data:
	$(srcdir)/scripts/fetch-cec2017
lane_sources += testfuncs/deceptive.c
lane_sources += testfuncs/dtlz.c testfuncs/fronts.h testfuncs/uf.c
