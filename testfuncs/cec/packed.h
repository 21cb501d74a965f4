/* A CEC function ready to evaluate. Each component's rotation, shuffle, scales and special
 * cases are folded into one sparse matrix, whose rows are the arguments of its parts in turn. */
#ifndef OA_CEC_PACKED_H
#define OA_CEC_PACKED_H

#include "engine/problem.h"
#include "testfuncs/cec/data.h"

/* Rows that have their numbers in the same columns. A rotation is made of a few such blocks. */
typedef struct {
    size_t height, width;
    size_t *columns; /* rising */
    double *factors; /* OA_LANES for each column */
} oa_cec_block;

typedef struct {
    oa_cec_basic basic;
    size_t first, length;    /* its rows; Lunacek's function has a second `length` of them */
    const double *constants; /* what the basic function would compute for each coordinate */
} oa_cec_packed_part;

typedef struct {
    const double *shift;
    const double *scales; /* if the first `dim` rows are not rotated, their factors; or NULL */
    oa_cec_block *blocks; /* the other rows */
    size_t *sources;      /* for each of those: its block times OA_LANES, plus its row there */
    size_t block_count, row_count;
    oa_cec_packed_part parts[OA_CEC_MOST_PARTS];
    size_t part_count;
} oa_cec_packed_component;

typedef struct {
    double bias;
    size_t count, most_blocks;
    double (*shifts)[OA_LANES]; /* for each coordinate, that of each component */
    double lambdas[OA_LANES], offsets[OA_LANES], reaches[OA_LANES]; /* a reach is 2 dim sigma^2 */
    oa_cec_packed_component components[OA_CEC_MOST_PARTS];
} oa_cec_packed;

/* Completes the record of a function that has the parameters `dim`, `instance` and `shift`, all but
 * its `evaluate`; `data` is an oa_cec_packed. */
bool oa_cec_setup(oa_problem *problem, oa_cec_function function, const oa_params *params,
                  oa_arena *arena, oa_error *error);

#endif
