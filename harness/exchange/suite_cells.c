/* Picks the cells of one suite, and says what an export of them lacks. */
#include "harness/exchange/suite_cells.h"

#include "harness/store/curve.h"

static bool check_exact(oa_store *store, const oa_cell *cell, oa_error *error)
{
    oa_arena passing = {0};
    const oa_result *runs = oa_store_load_details(store, &passing, cell, error);
    bool exact = runs != NULL;
    for (size_t r = 0; exact && r < cell->run_count; r++)
        exact = oa_has_milestones(&runs[r]) ||
                oa_refuse(error,
                          "runs of %s on %s were stored before format 3, without exact "
                          "checkpoints and first hits; run the study again in a new folder",
                          cell->algorithm, cell->problem);
    oa_arena_free(&passing);
    return exact;
}

bool oa_select_suite_cells(oa_arena *arena, oa_store *store, const char *family,
                           oa_suite_cells *chosen, oa_error *error)
{
    oa_results results;
    if (!oa_store_load(store, arena, &results, error))
        return false;
    *chosen = (oa_suite_cells){.study = oa_find_study(&results, "")};
    for (size_t i = 0; chosen->study && i < oa_cell_count(chosen->study); i++) {
        const oa_cell *cell = &chosen->study->cells[i];
        const oa_suite_protocol *protocol = oa_protocol_of_problem(cell->problem_spec);
        if (!protocol || strncmp(protocol->id, family, strlen(family)) != 0 ||
            oa_is_imported(cell) || cell->run_count == 0 || isnan(cell->best_known))
            continue;
        if (chosen->protocol && chosen->protocol != protocol)
            return oa_refuse(error,
                             "the study has functions of %s and of %s, whose files would have "
                             "the same names; repeat its command with one of them, and export that",
                             chosen->protocol->title, protocol->title);
        if (!check_exact(store, cell, error))
            return false;
        chosen->protocol = protocol;
        *OA_APPEND(arena, chosen->cells, chosen->count) = cell;
    }
    return chosen->count > 0 ||
           oa_refuse(error,
                     "the study in %s has no computed runs on %s; make them with --protocol, "
                     "or export another format",
                     oa_store_folder(store), oa_same(family, "cec") ? "a CEC suite" : "BBOB");
}

const char *oa_remarks_on_export(oa_arena *arena, const oa_suite_cells *chosen,
                                 bool with_departures)
{
    const size_t k = chosen->study->algorithms.count,
                 left_out = oa_cell_count(chosen->study) - chosen->count;
    oa_strings remarks = {0};
    oa_text text = oa_text_new(arena);

    if (left_out > 0)
        oa_text_add(&text,
                    "%zu of the study's pairs of an algorithm and a problem are left out: they "
                    "are imported, without runs, or not of %s",
                    left_out, chosen->protocol->title);
    for (size_t i = 0; i < chosen->count; i++) {
        const oa_cell *cell = chosen->cells[i];
        const size_t position = (size_t)(cell - chosen->study->cells);
        if (cell->run_count < cell->protocol.runs)
            oa_strings_add_once(arena, &remarks, "runs that are still missing");
        const oa_strings own = with_departures && i < k ? oa_departures(arena, chosen->protocol,
                                                                        chosen->study, position % k)
                                                        : (oa_strings){0};
        for (size_t d = 0; d < own.count; d++)
            oa_strings_add_once(arena, &remarks, own.items[d]);
    }
    for (size_t i = 0; i < remarks.count; i++)
        oa_text_add(&text, "%s%s%s", text.length ? "; " : "",
                    i ? "" : "this is no valid submission, since it has ", remarks.items[i]);
    return text.length ? text.chars : NULL;
}
