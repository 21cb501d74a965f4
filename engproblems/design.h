/* A design problem is plain C on one point. A file holds one problem and its variants. */
#ifndef OA_DESIGN_H
#define OA_DESIGN_H

#include "engine/problem.h"
#include "engine/sources.h"

/* Defines the records that engproblems/list.h names; the array ends with {0}. */
#define OA_DESIGNS(name) const oa_problem oa_designs_##name[]

/* The heads of a problem's two functions. `data` tells variants apart. */
#define OA_UNUSED __attribute__((unused))
#define OA_OBJECTIVE(name) \
    static void name(const double *x, OA_UNUSED size_t dim, double *f, OA_UNUSED const void *data)
#define OA_CONSTRAINTS(name) \
    static void name(const double *x, OA_UNUSED size_t dim, double *g, OA_UNUSED const void *data)

/* Parts of a record. */
#define OA_OVER(array) .dim = OA_COUNT(array), .variables = (array)
#define OA_MINIMISE(function, ...)                                    \
    .objective = (function), .objective_names = (const char *const[]) \
    {                                                                 \
        __VA_ARGS__                                                   \
    }
#define OA_SUBJECT_TO(function, names) \
    .constraints = (function), .inequalities = OA_COUNT(names), .constraint_names = (names)
#define OA_BEST_KNOWN(f, ...)                                   \
    .has_best = true, .best_f = (f), .best_x = (const double[]) \
    {                                                           \
        __VA_ARGS__                                             \
    }

/* The tail of a variable that takes the values of an array. */
#define OA_ONE_OF(array) OA_SET, .values = (array), .value_count = OA_COUNT(array)

#endif
