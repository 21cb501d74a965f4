#include "reports/study/ecdf.h"

#include "reports/study/study_figures.h"

/* Targets are errors of 1e2 down to 1e-8, two to a decade. Time is kept in ten steps a decade. */
enum { TARGETS = 21, STEPS_A_DECADE = 10, STEPS = 15 * STEPS_A_DECADE + 1 };

static size_t step_of(double evals)
{
    return (size_t)fmin(ceil(STEPS_A_DECADE * log10(fmax(evals, 1))), STEPS - 1);
}

static void count_hits(const oa_result *run, double best_known, double *hits)
{
    double target = 100;
    size_t reached = 0;
    for (const oa_trace_point *at = run->trace; at < run->trace + run->trace_length; at++)
        for (; reached < TARGETS && at->violation == 0 && at->value - best_known <= target;
             reached++) {
            hits[step_of(at->evals)]++;
            target /= sqrt(10);
        }
}

/* `series` has no points if the algorithm has no run with a trace. */
static bool curve_of(oa_arena *arena, oa_store *store, const oa_study *study, size_t algorithm,
                     oa_series *series, oa_error *error)
{
    double *x = OA_NEW(arena, double, STEPS), *y = OA_NEW(arena, double, STEPS), pairs = 0,
           longest = 1;

    for (size_t p = 0; p < study->problems.count; p++) {
        oa_cell cell = *oa_cell_at(study, algorithm, p);
        oa_arena details = {0};
        if (isnan(cell.best_known))
            continue;
        cell.run_count =
            cell.run_count < OA_MOST_TRACED_RUNS ? cell.run_count : OA_MOST_TRACED_RUNS;
        const oa_result *runs = oa_store_load_details(store, &details, &cell, error);
        for (size_t r = 0; runs && r < cell.run_count; r++) {
            count_hits(&runs[r], cell.best_known, y);
            pairs += runs[r].spent.evals > 0 && (runs[r].trace_length > 0 || !runs[r].feasible)
                         ? TARGETS
                         : 0;
            longest = fmax(longest, (double)runs[r].spent.evals);
        }
        oa_arena_free(&details);
        if (!runs)
            return false;
    }
    *series = (oa_series){study->algorithms.items[algorithm], OA_TRACE_LINE, x, y,
                          pairs > 0 ? step_of(longest) + 1 : 0};
    for (size_t s = 0; s < series->count; s++) {
        x[s] = fmin(pow(10, (double)s / STEPS_A_DECADE), longest);
        y[s] = y[s] / pairs + (s > 0 ? y[s - 1] : 0);
    }
    return true;
}

bool oa_add_ecdf_figure(oa_document *document, const char *id, oa_store *store,
                        const oa_study *study, oa_error *error)
{
    oa_series *series = OA_NEW(document->arena, oa_series, study->algorithms.count);
    size_t count = 0;

    for (size_t a = 0; a < study->algorithms.count; a++) {
        if (!curve_of(document->arena, store, study, a, &series[count], error))
            return false;
        count += series[count].count > 0;
    }
    if (count > 0)
        oa_draw_lines(
            oa_add_figure(
                document, id,
                "Runtime distribution: the share of targets reached, over all runs on the problems "
                "with a best-known value. The 21 targets are errors from 100 down to 1e-8. Higher "
                "is better."),
            &(oa_line_plot){NULL,
                            {"Evaluations", OA_SCALE_LOG},
                            {"Share of targets reached", .most = 1},
                            series,
                            count});
    return true;
}
