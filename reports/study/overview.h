/* A study's figures: grids that show many problems on a page, and each problem by itself. */
#ifndef OA_OVERVIEW_H
#define OA_OVERVIEW_H

#include "harness/store/store.h"
#include "reports/plot/plots.h"
#include "reports/study/comparison.h"

typedef struct {
    const oa_comparison *comparison;
    oa_positions featured; /* in grids: the control and the algorithms that rank best, as listed */
    size_t drawn;          /* so many of the problems have figures */
    oa_line_plot *convergence; /* of each of those */
    oa_line_plot *diversity;
    oa_line_plot *balance;                        /* the control's exploration and exploitation */
    oa_series *mean_diversity, *mean_exploration; /* of each algorithm, over the problems */
} oa_overview;

/* Also gives the algorithms their looks, the control first. */
bool oa_load_overview(oa_document *document, oa_store *store, const oa_comparison *comparison,
                      oa_overview *overview, oa_error *error);

/* "convergence-grid-1" and "box-grid-1" onwards, and the fronts of each problem. */
bool oa_add_result_grids(oa_document *document, oa_store *store, const oa_overview *overview,
                         oa_error *error);

/* A sentence on how often the control's curve is the lowest, early and late; or NULL. */
const char *oa_pace_text(oa_arena *arena, const oa_overview *overview);

/* A subsection for each problem; then "diversity-grid-1" and "exploration-grid-1" onwards. */
void oa_add_problem_figures(oa_document *document, const oa_overview *overview);

/* "scaling", for a study that varies the dimension. */
void oa_add_scaling_figure(oa_document *document, const oa_overview *overview);

/* Fills what the overview holds on diversity. */
bool oa_load_diversity(oa_arena *arena, oa_store *store, oa_overview *overview, oa_error *error);

/* A section with "diversity" and "exploration", if any run has recorded them. */
void oa_add_diversity_section(oa_document *document, const oa_overview *overview);

/* A sentence for captions, with a blank before it, if some algorithms are left out; else "". */
const char *oa_featured_text(oa_arena *arena, const oa_overview *overview);

#endif
