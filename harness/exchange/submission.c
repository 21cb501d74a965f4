/* Writes the matrices of errors that a CEC competition asks for, and COCO's indices and traces. */
#include "harness/exchange/submission.h"

#include <inttypes.h>

#include "harness/exchange/export_folder.h"
#include "harness/store/curve.h"
#include "harness/study/protocols.h"

/* The cells of a user's study that belong to one suite, and have runs that were computed here. */
typedef struct {
    const oa_suite_protocol *protocol;
    const oa_study *study;
    const oa_cell **cells;
    size_t count;
} selection;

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

/* `family` is how the suites' ids start. All is checked here, before any file is replaced. */
static bool select_cells(oa_arena *arena, oa_store *store, const char *family, selection *chosen,
                         oa_error *error)
{
    oa_results results;
    if (!oa_store_load(store, arena, &results, error))
        return false;
    *chosen = (selection){.study = oa_find_study(&results, "")};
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

static const char *remarks_on(oa_arena *arena, const selection *chosen, bool with_departures)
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

static bool check_matrices(oa_arena *arena, const selection *chosen, oa_error *error)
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
    selection chosen;
    bool done =
        select_cells(arena, store, "cec", &chosen, error) && check_matrices(arena, &chosen, error);

    for (size_t i = 0; done && i < chosen.count; i++) {
        oa_arena passing = {0};
        const oa_cell *cell = chosen.cells[i];
        const oa_result *runs = oa_store_load_details(store, &passing, cell, error);
        const oa_text text = runs ? matrix_of(&passing, chosen.protocol, cell, runs) : (oa_text){0};
        done = runs && oa_export_file(&out, matrix_name(&passing, cell), &text, error);
        oa_arena_free(&passing);
    }
    *warning = done ? remarks_on(arena, &chosen, true) : NULL;
    return done;
}

/* cocopp needs the first evaluation, each that reaches a target, and the last. */
static void add_coco_run(oa_text *trace, oa_text *index, const oa_cell *cell, const oa_result *run)
{
    const oa_curve curve = oa_run_curve(trace->arena, run);
    const double last = run->best - cell->best_known;

    oa_text_add(trace, "%% f evaluations | g evaluations | best noise-free fitness - Fopt\n");
    for (const oa_trace_point *at = curve.points; at < curve.points + curve.count; at++)
        oa_text_add(trace, "%.0f 0 %+.16e\n", at->evals, at->value - cell->best_known);
    if (run->best_at.evals < run->spent.evals)
        oa_text_add(trace, "%" PRIu64 " 0 %+.16e\n", run->spent.evals, last);
    oa_text_add(index, ", %" PRIu64 ":%" PRIu64 "|%.1e",
                oa_instance_of(index->arena, cell, run->number), run->spent.evals, last);
}

static bool same_function(const oa_cell *a, const oa_cell *b)
{
    return oa_same(a->algorithm, b->algorithm) &&
           oa_function_number(a->problem_spec) == oa_function_number(b->problem_spec);
}

/* One algorithm on one function in one dimension: the cell `first`, and later ones of other
 * instances. Those that it takes are struck from the selection. */
static bool export_coco_trace(oa_store *store, selection *left, size_t first, oa_text *index,
                              oa_export_folder *out, oa_error *error)
{
    oa_arena *arena = index->arena;
    const oa_cell *head = left->cells[first];
    const size_t number = oa_function_number(head->problem_spec);
    const char *name = oa_file_name(arena, head->algorithm);
    const char *stem = oa_format(arena, "data_f%zu/bbobexp_f%zu_DIM%zu", number, number, head->dim);
    oa_text trace = oa_text_new(arena);

    oa_text_add(index,
                "suite = 'bbob', funcId = %zu, DIM = %zu, Precision = 1.000e-08, algId = '%s', "
                "logger = 'bbob', data_format = 'bbob-new2'\n%% optarena\n%s.dat",
                number, head->dim, name, stem);
    for (size_t i = first; i < left->count; i++) {
        const oa_cell *cell = left->cells[i];
        if (!cell || !same_function(cell, head) || cell->dim != head->dim)
            continue;
        const oa_result *runs = oa_store_load_details(store, arena, cell, error);
        if (!runs)
            return false;
        for (size_t r = 0; r < cell->run_count; r++)
            add_coco_run(&trace, index, cell, &runs[r]);
        left->cells[i] = NULL;
    }
    oa_text_add(index, "\n");
    return oa_export_file(out, oa_format(arena, "%s/%s.dat", name, stem), &trace, error) &&
           oa_export_file(out, oa_format(arena, "%s/%s.tdat", name, stem), &trace, error);
}

bool oa_export_coco(oa_arena *arena, oa_store *store, const char *folder, const char **warning,
                    oa_error *error)
{
    oa_export_folder out = {arena, folder};
    selection left;
    bool done = select_cells(arena, store, "bbob", &left, error);

    *warning = done ? remarks_on(arena, &left, false) : NULL;
    for (size_t i = 0; done && i < left.count; i++) {
        const oa_cell *head = left.cells[i];
        if (!head)
            continue;
        oa_arena passing = {0};
        oa_text index = oa_text_new(&passing);
        for (size_t k = i; done && k < left.count; k++)
            if (left.cells[k] && same_function(left.cells[k], head))
                done = export_coco_trace(store, &left, k, &index, &out, error);
        done = done && oa_export_file(&out,
                                      oa_format(&passing, "%s/bbobexp_f%zu.info",
                                                oa_file_name(&passing, head->algorithm),
                                                oa_function_number(head->problem_spec)),
                                      &index, error);
        oa_arena_free(&passing);
    }
    return done;
}
