/* The lines in which a program describes its problem. */
#ifndef OA_DESCRIPTION_H
#define OA_DESCRIPTION_H

#include "engine/problem.h"

/* Start with {0}. */
typedef struct {
    oa_variable *variables;
    size_t dim;
    oa_strings objectives, inequalities, equalities;
    double equality_tolerance;
    double *reference;
    size_t reference_count;
} oa_description;

bool oa_read_description(oa_arena *arena, const char *line, oa_description *description,
                         oa_error *error);
bool oa_apply_description(oa_arena *arena, const oa_description *description, oa_problem *problem,
                          oa_error *error);

#endif
