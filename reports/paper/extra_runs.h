/* The runs that follow a paper's own protocol: those of its control, and more runs where a mean is
 * undecided. Each is a study of one algorithm, named after the study that it extends. */
#ifndef OA_EXTRA_RUNS_H
#define OA_EXTRA_RUNS_H

#include "reports/paper/selection.h"

typedef enum { OA_CONTROL_STAGE, OA_MORE_RUNS_STAGE, OA_STAGES } oa_stage;

/* The fact that a folder has once its last stage is planned. */
#define OA_EXTRA_RUNS_FACT "extra-runs"

/* Adds a stage's studies to the plan, given the finished runs of all that comes before it. */
bool oa_plan_stage(oa_arena *arena, const oa_selection *selection, oa_stage stage,
                   const oa_results *finished, oa_plan *plan, oa_error *error);

/* The item's cell, with its further runs if it has any; or NULL. */
const oa_cell *oa_longest_cell(const oa_context *context, const char *algorithm,
                               const char *problem);

/* Likewise the control's cell that stands beside it. */
const oa_cell *oa_control_cell(const oa_context *context, const char *algorithm,
                               const char *problem);

bool oa_is_extra_study(const oa_study *study);

#endif
