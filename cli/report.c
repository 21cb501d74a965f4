/* optarena report, and the last step of every command that leaves a report. */
#include "cli/report.h"

#include "cli/paragraph.h"
#include "harness/plugin/options.h"
#include "reports/paper/report.h"

static bool make_report(oa_arena *arena, oa_store *store, oa_report *report, oa_error *error)
{
    oa_results facts;
    if (!oa_store_load_facts(store, arena, &facts, error))
        return false;
    const bool of_papers = oa_same(oa_fact(&facts, "kind"), "reproduce");
    return (of_papers ? oa_report_papers : oa_report_study)(arena, store, report, error);
}

bool cli_write_report(oa_arena *arena, oa_store *store, oa_error *error)
{
    oa_report report;
    oa_plugins.may_load = false; /* a report reads the store, which may come from anyone */
    if (!make_report(arena, store, &report, error))
        return false;
    if (report.warning)
        cli_notice("warning: %s", report.warning);
    for (size_t i = 0; i < report.cautions.count; i++)
        cli_print_paragraph(arena, oa_format(arena, "Warning: %s", report.cautions.items[i]));
    if (report.table)
        printf("%s\n", report.table);
    for (size_t i = 0; i < report.conclusion.count; i++)
        cli_print_paragraph(arena, report.conclusion.items[i]);
    printf("Report: %s/index.html\n", oa_store_folder(store));
    return true;
}

static bool report(cli_call *call, oa_error *error)
{
    oa_store *store = oa_store_open(call->arena, call->operands.items[0], OA_STORE_READ, error);
    const bool done = store && cli_write_report(call->arena, store, error);
    oa_store_close(store);
    return done;
}

CLI_COMMAND(report) = {
    .name = "report",
    .operands = "DIR",
    .summary = "Write a study's tables, figures and page from its stored runs",
    .details = "Makes DIR/index.html, DIR/tables/ and DIR/figures/ from DIR/results.db, without\n"
               "running anything. A study that is unfinished is reported as far as it has come.",
    .example = "optarena report results",
    .least_operands = 1,
    .most_operands = 1,
    .run = report,
};
