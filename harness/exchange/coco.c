/* Writes the indices and traces that COCO's cocopp reads. */
#include <inttypes.h>

#include "harness/exchange/export_folder.h"
#include "harness/exchange/submission.h"
#include "harness/exchange/suite_cells.h"
#include "harness/store/curve.h"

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
static bool export_coco_trace(oa_store *store, oa_suite_cells *left, size_t first, oa_text *index,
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
    oa_suite_cells left;
    bool done = oa_select_suite_cells(arena, store, "bbob", &left, error);

    *warning = done ? oa_remarks_on_export(arena, &left, false) : NULL;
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
