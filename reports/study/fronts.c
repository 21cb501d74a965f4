/* Indicators of stored fronts. */
#include "reports/study/fronts.h"

#include "harness/catalogue.h"
#include "stats/summary.h"

const oa_problem *oa_built_in_problem(oa_arena *arena, const oa_cell *cell)
{
    oa_error ignored;
    return oa_problem_named(oa_parse_spec(arena, cell->problem_spec).id)
               ? oa_outline_problem(arena, cell->problem_spec, &ignored)
               : NULL;
}

/* What stands among the indicators for the number of designs in a front. */
#define FRONT_SIZE OA_INDICATORS

/* A row of `count` values for each run, with NaN for what the problem, which may be NULL, does not
 * allow. Fronts can be large, so one is in memory at a time. */
static double *measure_runs(oa_arena *arena, oa_store *store, const oa_cell *cell,
                            const oa_problem *problem, const oa_indicator *indicators, size_t count,
                            oa_error *error)
{
    double *values = oa_arena_alloc(arena, cell->run_count, count * sizeof *values);
    for (size_t r = 0; r < cell->run_count; r++) {
        oa_arena details = {.escape = arena->escape};
        const oa_result *run = oa_store_load_run(store, &details, cell, r, error);
        for (size_t c = 0; run && c < count; c++)
            values[r * count + c] = indicators[c] == FRONT_SIZE ? (double)run->front_size
                                    : problem && !oa_indicator_needs(problem, indicators[c])
                                        ? oa_measure_front(problem, indicators[c], run)
                                        : NAN;
        oa_arena_free(&details);
        if (!run)
            return NULL;
    }
    return values;
}

bool oa_remeasure(oa_arena *arena, oa_store *store, oa_cell *cell, oa_indicator indicator,
                  oa_error *error)
{
    oa_arena scratch = {.escape = arena->escape};
    const oa_problem *problem = oa_built_in_problem(&scratch, cell);
    const char *needs = problem ? oa_indicator_needs(problem, indicator) : "a built-in problem";
    const double *values =
        needs ? NULL : measure_runs(&scratch, store, cell, problem, &indicator, 1, error);

    if (values) {
        cell->runs = oa_arena_copy(arena, cell->runs, cell->run_count, sizeof *cell->runs);
        for (size_t r = 0; r < cell->run_count; r++)
            cell->runs[r].best = values[r];
        cell->protocol.indicator = indicator;
    }
    oa_arena_free(&scratch);
    return needs ? oa_refuse(error, "%s needs %s, unlike %s", oa_indicator_name(indicator), needs,
                             cell->problem)
                 : values != NULL;
}

static bool add_indicator_row(oa_table *table, oa_arena *scratch, oa_store *store,
                              const oa_cell *cell, oa_error *error)
{
    static const oa_indicator columns[] = {OA_IGD, OA_IGD_PLUS, OA_HYPERVOLUME, FRONT_SIZE};
    enum { COLUMNS = OA_COUNT(columns), SIZE = COLUMNS - 1 };
    const double *values = measure_runs(scratch, store, cell, oa_built_in_problem(scratch, cell),
                                        columns, COLUMNS, error);
    double *column = OA_NEW(scratch, double, cell->run_count);

    if (!values)
        return false;
    oa_table_start_row(table);
    oa_table_text(table, "%s", cell->algorithm);
    for (size_t c = 0; c < COLUMNS; c++) {
        size_t count = 0;
        for (size_t r = 0; r < cell->run_count; r++)
            if (values[r * COLUMNS + SIZE] > 0)
                column[count++] = fabs(values[r * COLUMNS + c]);
        const double median = oa_summarise(column, count).median;
        if (c == SIZE)
            oa_table_shown_as(table, count ? median : 0, "%.0f", count ? median : 0);
        else
            oa_table_number(table, median, 4);
    }
    return true;
}

static oa_table *start_indicator_table(oa_document *document, const char *id)
{
    oa_table *table =
        oa_add_table(document, id, "The fronts: medians over the runs that have one.");
    table->group_title = "Problem";
    oa_table_add_column(table, NULL, "Algorithm", OA_ALIGN_LEFT);
    oa_table_add_columns(table, NULL, "IGD,IGD+,Hypervolume,Designs");
    oa_table_add_note(table, "Lower IGD and IGD+ are better, and a higher hypervolume. All three "
                             "favour a front of more designs.");
    return table;
}

bool oa_add_indicator_table(oa_document *document, const char *id, oa_store *store,
                            const oa_study *study, oa_error *error)
{
    oa_table *table = NULL;
    bool sound = true;
    for (size_t i = 0; sound && i < oa_cell_count(study); i++) {
        const oa_cell *cell = &study->cells[i];
        oa_arena scratch = {.escape = document->arena->escape};
        if (cell->objectives == 1)
            continue;
        table = table ? table : start_indicator_table(document, id);
        const char *caveat = oa_indicator_caveat(OA_HYPERVOLUME, cell->objectives);
        if (*caveat)
            oa_strings_add_once(table->arena, &table->notes,
                                oa_format(table->arena,
                                          "Beyond %d objectives the hypervolume is not exact%s.",
                                          OA_MOST_EXACT, caveat));
        if (i % study->algorithms.count == 0)
            oa_table_start_group(table, cell->problem);
        sound = add_indicator_row(table, &scratch, store, cell, error);
        oa_arena_free(&scratch);
    }
    return sound;
}
