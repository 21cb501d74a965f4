/* The end of every command that leaves a report. */
#ifndef CLI_REPORT_H
#define CLI_REPORT_H

#include "cli/command.h"
#include "harness/store/store.h"

/* Writes the report of the store's study, and prints its conclusion and where it is. */
bool cli_write_report(oa_arena *arena, oa_store *store, oa_error *error);

/* Prints text in lines of at most 80 columns. */
void cli_print_wrapped(oa_arena *arena, const char *text);

/* The same, and an empty line. */
void cli_print_paragraph(oa_arena *arena, const char *text);

#endif
