/* How each algorithm's rank and error change with the dimension. */
#include <math.h>

#include "harness/study/protocols.h"
#include "reports/study/overview.h"

/* The geometric mean of the median errors; NaN unless each problem has one. */
static double typical_error(const oa_analysis *analysis, size_t algorithm, oa_positions problems)
{
    double sum = 0;
    for (size_t i = 0; i < problems.count; i++) {
        const size_t cell = oa_cell_index(analysis, algorithm, problems.items[i]);
        const double error =
            analysis->outcomes[cell].summary.median - analysis->study->cells[cell].best_known;
        sum += log(error < OA_SOLVED_ERROR ? OA_SOLVED_ERROR : error);
    }
    return exp(sum / (double)problems.count);
}

void oa_add_scaling_figure(oa_document *document, const oa_overview *overview)
{
    oa_arena *arena = document->arena;
    const oa_comparison *comparison = overview->comparison;
    const oa_names *names = comparison->names;
    const size_t k = overview->featured.count;
    const oa_dims dims = oa_study_dims(arena, &names->study);
    oa_positions *parts = OA_NEW(arena, oa_positions, dims.count);
    double *x = OA_NEW(arena, double, dims.count);
    size_t count = 0;

    for (size_t d = 0; d < dims.count; d++)
        for (size_t i = 0; i < names->part_count; i++)
            if (dims.items[d] > 0 && names->parts[i].dim == dims.items[d]) {
                parts[count] = names->parts[i].problems;
                x[count++] = (double)dims.items[d];
            }
    if (count < 2)
        return;

    oa_series *ranks = OA_NEW(arena, oa_series, 2 * k), *errors = ranks + k;
    bool has_errors = false;
    for (size_t i = 0; i < k; i++) {
        const size_t a = overview->featured.items[i];
        double *rank = OA_NEW(arena, double, 2 * count), *error = rank + count;
        for (size_t d = 0; d < count; d++) {
            rank[d] = oa_mean_rank(&comparison->analysis, a, parts[d]);
            error[d] = typical_error(&comparison->analysis, a, parts[d]);
            has_errors |= !isnan(error[d]);
        }
        ranks[i] = (oa_series){names->study.algorithms.items[a], OA_TRACE_MARKED, x, rank, count};
        errors[i] = (oa_series){ranks[i].name, OA_TRACE_MARKED, x, error, count};
    }
    const oa_axis across = {"Dimension", x[count - 1] >= 20 * x[0] ? OA_SCALE_LOG : OA_SCALE_LINEAR,
                            .ticks = x, .tick_count = count};
    const oa_line_plot plots[] = {
        {NULL, across, {"Typical error", OA_SCALE_LOG}, errors, k},
        {NULL,
         across,
         {"Mean rank", OA_SCALE_LINEAR, 1, (double)names->study.algorithms.count},
         ranks,
         k}};
    const size_t shown = (size_t)has_errors + comparison->analysis.has_ranking;
    if (shown > 0)
        oa_draw_line_grid(
            oa_add_figure(
                document, oa_id_in(document, comparison, "scaling"),
                oa_format(arena, "Scaling with the dimension%s%s. Lower is better.%s%s",
                          names->suite ? " on " : "", names->suite ? names->suite : "",
                          has_errors
                              ? " The typical error is the geometric mean, over the problems, of "
                                "the median error, which counts as 1e-8 at least."
                              : "",
                          oa_featured_text(arena, overview))),
            plots + !has_errors, shown);
}
