/* optarena export */
#include "harness/exchange/export.h"

#include "cli/command.h"
#include "harness/exchange/ioh.h"

static bool export_ioh(cli_call *call, oa_store *store, oa_error *error)
{
    const char *named = cli_value(call, "output");
    const char *folder = named ? named : oa_format(call->arena, "%s/ioh", oa_store_folder(store));
    return oa_export_ioh(call->arena, store, folder, error) && printf("%s\n", folder) > 0;
}

static bool export(cli_call *call, oa_error *error)
{
    size_t format;
    if (!cli_choice(call, "format", "csv|ioh|fronts", &format, error))
        return false;
    if (format != 1 && cli_value(call, "output"))
        return oa_refuse(error, "-o goes with --format ioh; CSV goes to standard output");

    oa_store *store = oa_store_open(call->arena, call->operands.items[0], OA_STORE_READ, error);
    const bool done =
        store && (format == 1 ? export_ioh(call, store, error)
                              : oa_export_csv(call->arena, store, cli_value(call, "all") != NULL,
                                              format == 2, stdout, error));
    oa_store_close(store);
    return done;
}

static const cli_option options[] = {
    {"format", 0, "csv|ioh|fronts",
     "CSV of runs, a folder for IOHanalyzer, or CSV of the fronts' designs"},
    {"output", 'o', "DIR", "that folder (DIR/ioh)"},
    {"all", 0, NULL, "also the runs of earlier commands in this folder"},
    {0},
};

CLI_COMMAND(export) = {
    .name = "export",
    .operands = "DIR",
    .summary = "Print a results folder's runs as CSV",
    .details = "Rows are sorted by algorithm, problem and run, with 17 significant digits and no\n"
               "timings, so that equal studies give equal bytes.",
    .example = "optarena export demo > runs.csv",
    .least_operands = 1,
    .most_operands = 1,
    .options = {options},
    .run = export,
};
