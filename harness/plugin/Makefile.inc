tool_sources += harness/plugin/channel.c harness/plugin/channel.h
tool_sources += harness/plugin/child_process.c harness/plugin/native.c
tool_sources += harness/plugin/description.c harness/plugin/description.h
tool_sources += harness/plugin/outcome_bytes.c harness/plugin/outcome_bytes.h
tool_sources += harness/plugin/plugin.c harness/plugin/plugin.h
tool_sources += harness/plugin/program_algorithm.c harness/plugin/program_problem.c
