/* The figures of a study. Cells are those of one problem, such as oa_cell_at(study, 0, problem) and
 * its followers. A figure with nothing to show is not added. */
#ifndef OA_STUDY_FIGURES_H
#define OA_STUDY_FIGURES_H

#include "harness/store/store.h"
#include "reports/document/document.h"
#include "reports/plot/plots.h"
#include "reports/study/analysis.h"

/* So that memory does not grow with the number of runs. */
enum { OA_MOST_TRACED_RUNS = 1000 };

/* The median over `runs`, loaded with their traces, of the best value so far. A run counts as worst
 * until it is feasible, and the curve is NaN where that decides the median. Its band is between the
 * quartiles. */
oa_series oa_median_curve(oa_arena *arena, const oa_result *runs, size_t count);

/* `caption` may be NULL; it is followed by a sentence on what is shown. */
bool oa_add_convergence_figure(oa_document *document, const char *id, const char *caption,
                               oa_store *store, const oa_cell *cells, size_t count,
                               oa_error *error);
void oa_add_box_figure(oa_document *document, const char *id, const char *caption,
                       const oa_cell *cells, size_t count);

/* The same in two steps, so that a plot can be given another title, or a place in a grid.
 * Algorithms without a curve are left out. */
bool oa_load_convergence(oa_arena *arena, oa_store *store, const oa_cell *cells, size_t count,
                         oa_line_plot *plot, oa_error *error);
void oa_add_convergence_plot(oa_document *document, const char *id, const char *caption,
                             const oa_cell *cells, size_t count, const oa_line_plot *plot);
oa_box_plot oa_box_plot_of(oa_arena *arena, const oa_cell *cells, size_t count);
void oa_add_box_plot(oa_document *document, const char *id, const char *caption,
                     const oa_cell *cells, const oa_box_plot *plot);

/* These need `has_ranking`. */
void oa_add_rank_figure(oa_document *document, const char *id, const oa_analysis *analysis);
void oa_add_difference_figure(oa_document *document, const char *id, const oa_analysis *analysis);

#endif
