tool_sources += harness/exchange/export.c harness/exchange/export.h
tool_sources += harness/exchange/import.c harness/exchange/import.h harness/exchange/import_plan.c
tool_sources += harness/exchange/ioh.c harness/exchange/ioh.h
tool_sources += harness/exchange/merge.c harness/exchange/merge.h
tool_sources += harness/exchange/export_folder.c harness/exchange/export_folder.h
tool_sources += harness/exchange/cec.c harness/exchange/coco.c harness/exchange/submission.h
tool_sources += harness/exchange/suite_cells.c harness/exchange/suite_cells.h
