tool_sources += harness/study/pending_runs.c harness/study/pending_runs.h
tool_sources += harness/study/plan.c harness/study/plan.h
tool_sources += harness/study/replay.c harness/study/replay.h
tool_sources += harness/study/request.c harness/study/request.h
tool_sources += harness/study/runner.c harness/study/runner.h
tool_sources += harness/study/search_history.c harness/study/search_history.h
tool_sources += harness/study/settings.c harness/study/settings.h
tool_sources += harness/study/execution.c harness/study/execution.h
