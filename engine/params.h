/* Specs such as `de:pop=50:f=0.5`: an id, then parameters after colons. */
#ifndef OA_PARAMS_H
#define OA_PARAMS_H

#include "support/text.h"

/* A choice that was added to a released algorithm, the first being what it always did. That one is
 * left out of the full spec, so that stored runs keep their key. */
enum { OA_ADDED = -1 };
/* clang-format off */
#define OA_ADDED_CHOICE(name, choices, help) {name, help, OA_PARAM_CHOICE, 0, OA_ADDED, 0, choices}
/* clang-format on */

typedef struct {
    const char *id;
    oa_strings settings; /* each "name=value" */
} oa_spec;

oa_spec oa_parse_spec(oa_arena *arena, const char *text);

size_t oa_param_count(const oa_param *declared);

/* The position of `name`, or the count when it is not declared. */
size_t oa_param_position(const oa_param *declared, const char *name);

/* The presets, changed by the spec's settings; of two settings of one name the later counts. */
bool oa_read_params(oa_arena *arena, const oa_param *declared, oa_spec spec, oa_params *params,
                    oa_error *error);

/* For a problem's setup: the value, after putting `fallback` in place of a NAN preset. */
double oa_params_resolve(oa_params *params, const char *name, double fallback);

/* A value as users write it; "auto" for NAN. */
const char *oa_param_text(oa_arena *arena, const oa_param *param, double value, const double *list);

/* The spec with every parameter, or with those that differ from their presets. */
const char *oa_full_spec(oa_arena *arena, const char *id, const oa_params *params);
const char *oa_short_spec(oa_arena *arena, const char *id, const oa_params *params);

#endif
