/* What the commands that run studies share. */
#ifndef CLI_STUDY_H
#define CLI_STUDY_H

#include "cli/command.h"
#include "harness/study/runner.h"

/* The budget, seed and constraint handling; and the threads, folder and report. */
extern const cli_option cli_protocol_options[];
extern const cli_option cli_execution_options[];

/* Every option that names a setting, such as --runs. */
bool cli_read_settings(const cli_call *call, oa_settings *settings, oa_error *error);

/* The study file, if `path` is not NULL, overridden by --algorithms, --problems and the settings.
 */
bool cli_read_request(const cli_call *call, const char *path, oa_request *request, oa_error *error);

const char *cli_output_folder(const cli_call *call);

/* The kind of command, its text and the program's version. */
void cli_add_facts(const cli_call *call, oa_results *results);

/* Lets the plan use what was imported into the folder. */
bool cli_find_imported(const cli_call *call, oa_plan *plan, oa_error *error);

/* On the threads or ranks, with a progress bar. After Ctrl-C `*done` falls short. */
bool cli_work_through(const cli_call *call, const oa_plan *plan, const oa_backlog *backlog,
                      oa_sink sink, size_t *done, oa_error *error);

/* Makes the plan the store's, and computes what it lacks. */
bool cli_compute_plan(cli_call *call, oa_plan *plan, oa_store *store, oa_error *error);

/* The same in the output folder; then reports. */
bool cli_execute_plan(cli_call *call, oa_plan *plan, oa_error *error);

/* Adds the check for centre bias, which takes only its seed from the request. */
bool cli_plan_bias(oa_arena *arena, oa_plan *plan, oa_strings algorithms, const oa_request *request,
                   oa_error *error);

#endif
