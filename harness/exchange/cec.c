/* Writes the matrices of errors that a CEC competition asks for. */
#include "harness/exchange/export_folder.h"
#include "harness/exchange/submission.h"
#include "harness/exchange/suite_cells.h"
#include "harness/store/curve.h"

/* CEC 2022 writes a solved run's error as 1e-8, and adds a row of the evaluations at the end. */
static oa_text matrix_of(oa_arena *arena, const oa_suite_protocol *protocol, const oa_cell *cell,
                         const oa_result *runs)
{
    const bool timed = protocol->schedule == OA_POWER_SCHEDULE;
    const oa_checkpoints rows =
        oa_official_checkpoints(protocol->schedule, cell->protocol.budget.evals, cell->dim);
    oa_curve *curves = OA_NEW(arena, oa_curve, cell->run_count);
    oa_text text = oa_text_new(arena);

    for (size_t r = 0; r < cell->run_count; r++)
        curves[r] = oa_run_curve(arena, &runs[r]);
    for (size_t row = 0; row < rows.count + timed; row++)
        for (size_t r = 0; r < cell->run_count; r++) {
            const char end = r + 1 < cell->run_count ? ' ' : '\n';
            if (row == rows.count) {
                oa_text_add(&text, "%.0f%c",
                            fmin(oa_first_hit(curves[r], cell->best_known, OA_SOLVED_ERROR),
                                 (double)cell->protocol.budget.evals),
                            end);
                continue;
            }
            const double error = oa_official_error(
                oa_best_after(curves[r], (double)rows.evals[row]) - cell->best_known);
            oa_text_add(&text, "%.16e%c", timed && error == 0 ? OA_SOLVED_ERROR : error, end);
        }
    return text;
}

static const char *matrix_name(oa_arena *arena, const oa_cell *cell)
{
    return oa_format(arena, "%s_%zu_%zu.txt", oa_file_name(arena, cell->algorithm),
                     oa_function_number(cell->problem_spec), cell->dim);
}

static bool check_matrices(oa_arena *arena, const oa_suite_cells *chosen, oa_error *error)
{
    oa_strings names = {0};
    for (size_t i = 0; i < chosen->count; i++) {
        const oa_cell *cell = chosen->cells[i];
        if (cell->protocol.budget.evals == 0)
            return oa_refuse(error,
                             "the checkpoints are shares of a budget of evaluations, which %s on "
                             "%s lacks; run it with --evals",
                             cell->algorithm, cell->problem);
        oa_strings_add_once(arena, &names, matrix_name(arena, cell));
        if (names.count <= i)
            return oa_refuse(error,
                             "%s and another problem of the study would both be written to %s; "
                             "repeat its command with one of them, and export that",
                             cell->problem, matrix_name(arena, cell));
    }
    return true;
}

bool oa_export_cec(oa_arena *arena, oa_store *store, const char *folder, const char **warning,
                   oa_error *error)
{
    oa_export_folder out = {arena, folder};
    oa_suite_cells chosen;
    bool done = oa_select_suite_cells(arena, store, "cec", &chosen, error) &&
                check_matrices(arena, &chosen, error);

    for (size_t i = 0; done && i < chosen.count; i++) {
        oa_arena passing = {0};
        const oa_cell *cell = chosen.cells[i];
        const oa_result *runs = oa_store_load_details(store, &passing, cell, error);
        const oa_text text = runs ? matrix_of(&passing, chosen.protocol, cell, runs) : (oa_text){0};
        done = runs && oa_export_file(&out, matrix_name(&passing, cell), &text, error);
        oa_arena_free(&passing);
    }
    *warning = done ? oa_remarks_on_export(arena, &chosen, true) : NULL;
    return done;
}
