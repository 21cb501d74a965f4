tool_sources += harness/store/indicator.c harness/store/indicator.h
tool_sources += harness/store/results.c harness/store/results.h
tool_sources += harness/store/store.c harness/store/store.h harness/store/store_sql.c harness/store/store_sql.h
tool_sources += harness/store/store_runs.c harness/store/store_studies.c harness/store/store_summaries.c
tool_sources += harness/store/curve.c harness/store/curve.h
tool_sources += harness/store/store_locks.c harness/store/by_cell.h
tool_sources += harness/store/handling.c
