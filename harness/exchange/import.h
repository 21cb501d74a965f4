/* Turns results from elsewhere into a study of stored runs. */
#ifndef OA_IMPORT_H
#define OA_IMPORT_H

#include "harness/input/samples.h"
#include "harness/store/store.h"

typedef struct {
    const char *suite; /* put before each problem's name, or NULL */
    bool errors;       /* the values are distances from the best known */
    uint64_t evals;    /* the runs' budget; 0 if it is unknown */
} oa_import_options;

/* Adds the study to `results` and stores both. A cell that was imported before must have the same
 * values; otherwise nothing is stored. */
bool oa_import(oa_arena *arena, oa_store *store, const oa_samples *samples,
               oa_import_options options, oa_results *results, oa_error *error);

#endif
