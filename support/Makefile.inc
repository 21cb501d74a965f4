engine_sources += support/arena.c support/arena.h
engine_sources += support/error.c support/error.h
tool_sources += support/files.c support/files.h
engine_sources += support/hash.h
engine_sources += support/text.c support/text.h
tool_sources += support/utf8.c support/utf8.h
tool_sources += support/number_text.c support/number_text.h
tool_sources += support/processors.c support/processors.h
