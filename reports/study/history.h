/* The panels that show one run: landscape, search history, trajectory, mean and best objective. */
#ifndef OA_HISTORY_H
#define OA_HISTORY_H

#include "harness/study/plan.h"
#include "reports/document/document.h"

/* Repeats the run to watch it. The landscape is drawn only for a problem of two variables. */
bool oa_add_history_figure(oa_document *document, const char *id, const char *caption,
                           const oa_task *task, uint64_t number, oa_error *error);

#endif
