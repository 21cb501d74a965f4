/* optarena run: carries out a study. */
#include "cli/study.h"
#include "harness/study/variants.h"

static bool run(cli_call *call, oa_error *error)
{
    oa_request request;
    oa_plan plan = {0};
    return cli_read_request(call, call->operands.count ? call->operands.items[0] : NULL, &request,
                            error) &&
           oa_find_imported(call->arena, cli_output_folder(call), &plan, error) &&
           oa_plan_user_study(call->arena, &plan, &request, error) &&
           cli_execute_plan(call, &plan, error);
}

static const cli_option options[] = {
    {"algorithms", 'a', "LIST", "such as de,pso:pop=20"},
    {"problems", 'p', "LIST", "problems and suites, such as rastrigin:dim=10,rao25"},
    {"runs", 0, "N", "seeded runs of each algorithm on each problem (30)"},
    {0},
};

CLI_COMMAND(run) = {
    .name = "run",
    .operands = "[STUDY.ini]",
    .summary = "Run algorithms on problems, store the runs and report",
    .details = "Options override the study file. Runs that the folder already holds are not\n"
               "computed again, so repeating an interrupted command resumes it.",
    .example = "optarena run -a de,pso,rao-1 -p sphere,rastrigin:dim=10 --runs 10 -o demo",
    .most_operands = 1,
    .options = {options, cli_design_options, cli_protocol_options, cli_execution_options},
    .runs_plugins = true,
    .run = run,
};
