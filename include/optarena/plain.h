/* An algorithm in plain C or C++: arrays of doubles, and one number for each point. Include this
 * header alone, and define oa_optimise. "optarena new algorithm mine.c" writes an example. */
#ifndef OPTARENA_PLAIN_H
#define OPTARENA_PLAIN_H

#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct {
    size_t dim;
    const double *lower, *upper;
    uint64_t evals; /* the budget; 0 if the study counts only iterations */
    uint32_t seed;  /* rand() and drand48() are seeded already */

    /* Lower is better, and the study's constraint handling is applied. A point outside the box is
     * moved into it. Once the budget is spent, this does not return. */
    double (*objective)(const double *x);

    /* Optional. The first starts an iteration, and is 0 when the budget is spent. The second is
     * the share of the budget that is spent, from 0 to 1. */
    int (*iterate)(void);
    double (*progress)(void);

    /* Optional: random numbers that are the same on every machine. */
    double (*uniform)(void);
    double (*normal)(void);

    /* The value given as in mine.c:pop=20, or else `preset`. */
    double (*parameter)(const char *name, double preset);
} oa_plain;

/* Each run has a process of its own, so static variables and unfreed memory do no harm. */
__attribute__((visibility("default"))) void oa_optimise(const oa_plain *task);

#ifdef __cplusplus
}
#endif

#endif
