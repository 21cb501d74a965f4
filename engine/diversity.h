/* How widely a run's points lie. The gate cannot see inside an algorithm, so at some fifty moments
 * it takes the next points that are evaluated as a sample of the population. */
#ifndef OA_DIVERSITY_H
#define OA_DIVERSITY_H

#include "engine/job.h"

enum {
    OA_DIVERSITY_RUNS = 5,    /* the first runs of a series record it */
    OA_DIVERSITY_POINTS = 32, /* in a sample; a power of two */
    OA_DIVERSITY_MOMENTS = 50,
    OA_DIVERSITY_VARIABLES = 1024 /* later ones are left out */
};

typedef struct {
    uint64_t due; /* evaluations before the next point that is wanted; UINT64_MAX for never */
    double *rows;
    size_t count;
} oa_diversity_sampler;

/* Offers the `count` points that follow those which `run` has paid for. */
void oa_sample_diversity(oa_arena *arena, oa_diversity_sampler *sampler, const oa_run *run,
                         const double *points, size_t count, oa_result *result);

#endif
