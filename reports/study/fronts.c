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

bool oa_remeasure(oa_arena *arena, oa_store *store, oa_cell *cell, oa_indicator indicator,
                  oa_error *error)
{
    oa_arena scratch = {.escape = arena->escape};
    const oa_problem *problem = oa_built_in_problem(&scratch, cell);
    const char *needs = problem ? oa_indicator_needs(problem, indicator) : "a built-in problem";
    bool sound = !needs || oa_refuse(error, "%s needs %s, unlike %s", oa_indicator_name(indicator),
                                     needs, cell->problem);
    oa_result *runs = oa_arena_copy(arena, cell->runs, cell->run_count, sizeof *runs);

    for (size_t r = 0; sound && r < cell->run_count; r++) {
        oa_arena details = {.escape = arena->escape};
        const oa_result *run = oa_store_load_run(store, &details, cell, r, error);
        sound = run != NULL;
        runs[r].best = run ? oa_measure_front(problem, indicator, run) : NAN;
        oa_arena_free(&details);
    }
    oa_arena_free(&scratch);
    cell->runs = runs;
    cell->protocol.indicator = indicator;
    return sound;
}

static const oa_indicator tabled[] = {OA_IGD, OA_IGD_PLUS, OA_HYPERVOLUME};

static bool add_indicator_row(oa_table *table, oa_arena *scratch, oa_store *store,
                              const oa_cell *cell, oa_error *error)
{
    enum { COLUMNS = OA_COUNT(tabled) };
    const oa_problem *problem = oa_built_in_problem(scratch, cell);
    double *values = OA_NEW(scratch, double, (COLUMNS + 1) * cell->run_count);
    size_t count = 0;

    for (size_t r = 0; r < cell->run_count; r++) {
        oa_arena details = {.escape = scratch->escape};
        const oa_result *run = oa_store_load_run(store, &details, cell, r, error);
        for (size_t c = 0; run && run->front_size > 0 && c <= COLUMNS; c++)
            values[c * cell->run_count + count] =
                c == COLUMNS ? (double)run->front_size
                : problem && !oa_indicator_needs(problem, tabled[c])
                    ? fabs(oa_measure_front(problem, tabled[c], run))
                    : NAN;
        count += run && run->front_size > 0;
        oa_arena_free(&details);
        if (!run)
            return false;
    }
    oa_table_start_row(table);
    oa_table_text(table, "%s", cell->algorithm);
    for (size_t c = 0; c < COLUMNS; c++)
        oa_table_number(table, oa_summarise(values + c * cell->run_count, count).median, 4);
    const double size = count ? oa_summarise(values + COLUMNS * cell->run_count, count).median : 0;
    oa_table_shown_as(table, size, "%.0f", size);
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
