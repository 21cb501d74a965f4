/* The gate's own lane code, chosen at run time. */
#ifndef OA_KERNELS_H
#define OA_KERNELS_H

#include "optarena.h"

/* Eight xoshiro256++ generators side by side. */
typedef struct {
    _Alignas(64) uint64_t words[4][OA_LANES];
} oa_generator;

/* Eight neighbouring variables, some of which are integers or take a set of values. */
typedef struct {
    size_t first;
    double *steps;  /* of the integers; NaN for the others */
    double *values; /* `levels` times eight: each set's values, then NaN */
    size_t levels;
} oa_discrete_group;

typedef struct {
    /* `count` is a multiple of 2 OA_LANES, and `out` is aligned. */
    void (*fill_uniform)(oa_generator *generator, double *out, size_t count);
    void (*fill_normal)(oa_generator *generator, double *out, size_t count);
    bool (*inside_box)(const oa_run *run, const double *rows, size_t count);
    void (*snap)(const oa_run *run, const oa_discrete_group *group, double *rows, size_t count);
    void (*warm_up)(void); /* once a run, since a forked process has to map pages anew */
} oa_kernels;

#endif
