/* optarena export: writes a folder's runs as CSV, or for another tool. */
#include "harness/exchange/export.h"

#include "cli/command.h"
#include "harness/exchange/ioh.h"
#include "harness/exchange/submission.h"
#include "support/owned_files.h"

#define FORMATS "csv|fronts|curves|ioh|cec|coco"

/* The formats before these are those of oa_export_rows. */
enum { IOH = OA_CURVE_ROWS + 1, CEC, COCO };

static bool export_folder(cli_call *call, oa_store *store, size_t format, oa_error *error)
{
    const char *named = cli_value(call, "output"), *warning = NULL;
    const char *folder = named && *named ? named
                                         : oa_format(call->arena, "%s/%s", oa_store_folder(store),
                                                     cli_value(call, "format"));

    if (!named &&
        !oa_check_inside(call->arena, oa_store_folder(store), cli_value(call, "format"), error))
        return false;
    if (format == IOH ? !oa_export_ioh(call->arena, store, folder, error)
                      : !(format == CEC ? oa_export_cec : oa_export_coco)(call->arena, store,
                                                                          folder, &warning, error))
        return false;
    if (warning)
        cli_notice("warning: %s", warning);
    return printf("%s\n", folder) > 0;
}

static bool export(cli_call *call, oa_error *error)
{
    size_t format;
    if (!cli_choice(call, "format", FORMATS, &format, error))
        return false;
    if (format < IOH && cli_value(call, "output"))
        return oa_refuse(error,
                         "-o goes with --format ioh, cec or coco; CSV goes to standard output");
    if (format > IOH && cli_value(call, "all"))
        return oa_refuse(error, "--all goes with the CSV formats; a folder holds the latest study");

    oa_store *store = oa_store_open(call->arena, call->operands.items[0], OA_STORE_READ, error);
    const bool done =
        store && (format >= IOH ? export_folder(call, store, format, error)
                                : oa_export_csv(call->arena, store, cli_value(call, "all") != NULL,
                                                (oa_export_rows)format, stdout, error));
    oa_store_close(store);
    return done;
}

static const cli_option options[] = {
    {"format", 0, FORMATS, "as above (csv)"},
    {"output", 'o', "DIR", "the folder of ioh, cec or coco (DIR/ioh and so on)"},
    {"all", 0, NULL, "also the runs of earlier commands in this folder"},
    {0},
};

CLI_COMMAND(export) = {
    .name = "export",
    .operands = "DIR",
    .summary = "Print a results folder's runs as CSV, or write them for another tool",
    .details = "csv prints the runs, fronts the fronts' designs, and curves the convergence\n"
               "curves. Rows are sorted by algorithm, problem and run, with 17 significant\n"
               "digits and no timings, so that equal studies give equal bytes.\n"
               "ioh writes a folder for IOHanalyzer, cec a competition's submission files, and\n"
               "coco a folder for cocopp. Each replaces the earlier export in that folder.",
    .example = "optarena export demo > runs.csv",
    .least_operands = 1,
    .most_operands = 1,
    .options = {options},
    .run = export,
};
