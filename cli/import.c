/* optarena import */
#include "harness/exchange/import.h"

#include "cli/report.h"
#include "cli/study.h"

static bool import(cli_call *call, oa_error *error)
{
    const oa_sample_options reading = {cli_value(call, "algorithm"), cli_value(call, "problem"),
                                       cli_value(call, "value"),     cli_value(call, "indicator"),
                                       cli_value(call, "better"),    cli_value(call, "decimal"),
                                       cli_value(call, "labels")};
    oa_import_options options = {cli_value(call, "suite"), cli_value(call, "errors") != NULL};
    oa_samples samples = {0};
    oa_results results = {0};

    for (size_t i = 0; i < call->operands.count; i++)
        if (!oa_samples_read(call->arena, call->operands.items[i], &reading, &samples, error))
            return false;
    if (!oa_samples_finish(call->arena, &samples, error) ||
        !cli_count(call, "evals", 1, OA_MOST_EVALS, &options.evals, error))
        return false;
    const char *warning = oa_samples_lookalikes(call->arena, &samples);
    if (warning)
        cli_notice("%s", warning);

    cli_add_facts(call, &results);
    oa_store *store = oa_store_open(call->arena, cli_output_folder(call), OA_STORE_WRITE, error);
    const bool done = store && oa_import(call->arena, store, &samples, options, &results, error) &&
                      (cli_value(call, "no-report") || cli_write_report(call->arena, store, error));
    oa_store_close(store);
    return done;
}

static const cli_option options[] = {
    {"algorithm", 0, "NAME", "for a file that does not name it"},
    {"problem", 0, "NAME", "likewise"},
    {"suite", 0, "ID", "the problems are its members, as cec2017 for F5"},
    {"errors", 0, NULL, "the values are errors above the best known"},
    {"evals", 0, "N", "the runs' budget"},
    {"value", 0, "COLUMN", "the column of a long table that holds the results"},
    {"indicator", 0, "NAME", "the rows to take from a long table"},
    {"better", 0, "lower|higher", "higher values are negated"},
    {"decimal", 0, "point|comma", "where the file leaves it open"},
    {"labels", 0, "yes|no", "whether a wide table's first column labels its rows"},
    {"output", 'o', "DIR", "the results folder (results)"},
    {"no-report", 0, NULL, "only store the runs"},
    {0},
};

CLI_COMMAND(import) = {
    .name = "import",
    .operands = "FILE...",
    .summary = "Store results from elsewhere, to report on and compare with",
    .details =
        "Reads wide tables, long tables and CEC matrices. Afterwards \"run -a\" and \"compare\n"
        "--against\" take the imported algorithms' names in the same folder.",
    .example = "optarena import theirs.csv -o demo",
    .least_operands = 1,
    .most_operands = SIZE_MAX,
    .options = {options},
    .run = import,
};
