/* Turns results from elsewhere into a study of stored runs and summaries. */
#ifndef OA_IMPORT_H
#define OA_IMPORT_H

#include "harness/input/samples.h"
#include "harness/store/store.h"

typedef struct {
    const char *suite; /* of which the problems are members, or NULL */
    bool errors;       /* the values are distances from the best known */
    bool values;       /* they are not, whatever their heading says */
    uint64_t evals;    /* the runs' budget; 0 if it is unknown */
    bool evals_per_variable;
} oa_import_options;

/* What is to be stored. It points into the samples. */
typedef struct {
    const oa_samples *samples;
    oa_import_options options;
    oa_study study;
    size_t *cells;      /* of each sample */
    oa_strings remarks; /* for the user */
} oa_import_plan;

/* Matches the problems with the built-in ones, and refuses values that these cannot have. */
bool oa_plan_import(oa_arena *arena, const oa_samples *samples, oa_import_options options,
                    oa_import_plan *plan, oa_error *error);

/* Adds the study to `results` and stores both. A cell that was imported before must have the same
 * values; otherwise nothing is stored. */
bool oa_import(oa_arena *arena, oa_store *store, const oa_import_plan *plan, oa_results *results,
               oa_error *error);

/* Refuses a name such as DE_10_30.txt unless the suite shows that the function comes first. */
bool oa_check_matrix_names(oa_arena *arena, oa_strings paths, const char *suite, oa_error *error);

#endif
