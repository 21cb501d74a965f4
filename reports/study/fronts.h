/* What a report shows of runs with several objectives. Cells are those of one problem. */
#ifndef OA_FRONTS_H
#define OA_FRONTS_H

#include "harness/store/store.h"
#include "reports/document/document.h"

/* The cell's problem if it is built in, or else NULL: a report runs no plug-in. */
const oa_problem *oa_built_in_problem(oa_arena *arena, const oa_cell *cell);

/* Gives the cell a copy of its runs, whose `best` is another indicator of their fronts. */
bool oa_remeasure(oa_arena *arena, oa_store *store, oa_cell *cell, oa_indicator indicator,
                  oa_error *error);

/* Each algorithm's front in its best or its median run, beside the true one. `caption` may be
 * NULL. */
bool oa_add_front_figure(oa_document *document, const char *id, const char *caption,
                         oa_store *store, const oa_cell *cells, size_t count, bool best_run,
                         oa_error *error);

/* The medians of every indicator that applies, if the study has fronts. */
bool oa_add_indicator_table(oa_document *document, const char *id, oa_store *store,
                            const oa_study *study, oa_error *error);

#endif
