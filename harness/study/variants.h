/* The newcomer of a comparison: its name, the control, and the sweep of its parameters. */
#ifndef OA_VARIANTS_H
#define OA_VARIANTS_H

#include "harness/study/plan.h"

/* The name of the study that holds a sweep, and of the fact that holds its text. */
#define OA_SWEEP "sweep"

typedef struct {
    const char *name;
    oa_strings values;
} oa_swept_parameter;

/* Its settings are every combination of the values; the last parameter changes fastest. */
typedef struct {
    oa_swept_parameter *parameters;
    size_t count, settings;
} oa_sweep;

/* "f=0.3,0.5,cr=0.1,0.9" */
bool oa_parse_sweep(oa_arena *arena, const char *text, oa_sweep *sweep, oa_error *error);

/* Which of the parameter's values a setting has. */
size_t oa_swept_value(const oa_sweep *sweep, size_t setting, size_t parameter);

/* Plans a user's study, whose first algorithm is the newcomer, and gives that its name in
 * `request` too. Adds the sweep, and the facts "focus" and "variants". */
bool oa_plan_user_study(oa_arena *arena, oa_plan *plan, oa_request *request, oa_error *error);

#endif
