/* What the exports for CEC and COCO share. */
#ifndef OA_SUITE_CELLS_H
#define OA_SUITE_CELLS_H

#include "harness/store/store.h"
#include "harness/study/protocols.h"

/* The cells of a user's study that belong to one suite, and have runs that were computed here. */
typedef struct {
    const oa_suite_protocol *protocol;
    const oa_study *study;
    const oa_cell **cells;
    size_t count;
} oa_suite_cells;

/* `family` is how the suites' ids start. All is checked here, before any file is replaced. */
bool oa_select_suite_cells(oa_arena *arena, oa_store *store, const char *family,
                           oa_suite_cells *chosen, oa_error *error);

/* What is left out or unfinished, and on request what departs from the protocol; or NULL. */
const char *oa_remarks_on_export(oa_arena *arena, const oa_suite_cells *chosen,
                                 bool with_departures);

#endif
