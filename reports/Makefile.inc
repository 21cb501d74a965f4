include reports/document/Makefile.inc
include reports/paper/Makefile.inc
include reports/plot/Makefile.inc
include reports/study/Makefile.inc
