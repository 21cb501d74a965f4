/* The end of every command that leaves a report. */
#ifndef CLI_REPORT_H
#define CLI_REPORT_H

#include "cli/command.h"
#include "harness/store/store.h"

/* Writes the report of the store's study, and prints its conclusion and where it is. */
bool cli_write_report(oa_arena *arena, oa_store *store, oa_error *error);

#endif
