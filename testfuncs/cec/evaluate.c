/* Evaluates a function of any CEC suite: shift, rotate, add up the parts, and blend the components.
 */
#include "testfuncs/cec/evaluate.h"

#include "testfuncs/cec/basics.h"
#include "testfuncs/classics.h"

/* For points together. `height` is the block's, as a constant, so that the sums stay in registers.
 */
OA_INLINE void rotate_together(const oa_cec_block *block, size_t height, oa_point from, oa_point to)
{
    oa_vec sums[OA_LANES] = {{0}};
    for (size_t k = 0; k < block->width; k++) {
        const oa_vec column = oa_coordinate(from, block->columns[k]);
#pragma GCC unroll 8
        for (size_t r = 0; r < height; r++)
            sums[r] += block->factors[k * OA_LANES + r] * column;
    }
#pragma GCC unroll 8
    for (size_t r = 0; r < height; r++)
        oa_put_coordinate(to, block->rows[r], sums[r]);
}

/* For a point alone, the lanes are the block's rows. */
OA_INLINE void rotate_alone(const oa_cec_block *block, oa_point from, oa_point to)
{
    OA_EACH (r, to, block->height) {
        oa_vec sums = {0};
        for (size_t k = 0; k < block->width; k++)
            sums += oa_entry(block->factors + k * OA_LANES, r) * from.data[block->columns[k]];
#pragma GCC unroll 8
        for (size_t lane = 0; lane < OA_WIDTH; lane++)
            to.data[block->rows[r.first + lane]] = sums[lane];
    }
}

OA_INLINE void rotate(const oa_cec_block *block, oa_point from, oa_point to)
{
    if (from.alone)
        rotate_alone(block, from, to);
    else if (block->height <= 2)
        rotate_together(block, 2, from, to);
    else if (block->height <= 4)
        rotate_together(block, 4, from, to);
    else if (block->height <= 6)
        rotate_together(block, 6, from, to);
    else
        rotate_together(block, 8, from, to);
}

/* Leaves x less the component's shift in `shifted`, and the arguments of its parts in `rows`. */
OA_INLINE void transform(const oa_cec_packed_component *component, oa_point x, size_t dim,
                         oa_point shifted, oa_point rows)
{
    OA_EACH (j, x, dim)
        oa_put(shifted, j, oa_at(x, j) - oa_entry(component->shift, j));
    if (component->scales)
        OA_EACH (j, x, dim)
            oa_put(rows, j, oa_entry(component->scales, j) * oa_at(shifted, j));
    for (size_t b = 0; b < component->block_count; b++)
        rotate(&component->blocks[b], shifted, rows);
}

OA_INLINE oa_vec sum_of_parts(const oa_cec_packed_component *component, oa_point rows)
{
    oa_vec value = {0};
    for (size_t p = 0; p < component->part_count; p++)
        value += oa_cec_part_value(&component->parts[p], rows);
    return value;
}

/* Weighs the components' values by the squared distances from their shifts. */
OA_INLINE oa_vec blend(const oa_cec_packed *function, oa_point values, oa_point distances)
{
    oa_vec weighted = {0}, weights = {0}, plain = {0};
    OA_EACH (c, values, function->count) {
        const oa_vec distance = oa_at(distances, c);
        const oa_vec value =
            oa_entry(function->lambdas, c) * oa_at(values, c) + oa_entry(function->offsets, c);
        const oa_vec weight =
            oa_select(distance == 0, oa_all(1e99),
                      oa_exp(-distance / oa_entry(function->reaches, c)) / oa_sqrt(distance));
        oa_add(&weighted, c, weight * value);
        oa_add(&weights, c, weight);
        oa_add(&plain, c, value);
    }
    /* Far outside the box every weight is 0, and they count alike. */
    return oa_select(weights == 0, plain / (double)function->count, weighted / weights);
}

/* The scratch, in coordinates: x, the shifted x, the components' values and distances, and each
 * one's rows. */
OA_INLINE size_t rows_start(size_t dim, size_t component)
{
    return 2 * oa_stride(dim) + 2 * (size_t)OA_LANES + component * oa_cec_row_room(dim);
}

OA_INLINE oa_vec function_value(const oa_cec_packed *function, oa_point x, size_t dim)
{
    const oa_point shifted = oa_after(x, oa_stride(dim)),
                   values = oa_after(shifted, oa_stride(dim)),
                   distances = oa_after(values, OA_LANES);

    /* A point alone is written in single numbers and read in vectors, which stalls unless other
     * work comes between. So all components are transformed before the first is evaluated. */
    for (size_t c = 0; c < function->count; c++) {
        transform(&function->components[c], x, dim, shifted, oa_after(x, rows_start(dim, c)));
        if (function->count == 1)
            return sum_of_parts(function->components, oa_after(x, rows_start(dim, c)));
        oa_put_coordinate(distances, c, oa_sphere(shifted, dim));
    }
    for (size_t c = 0; c < function->count; c++)
        oa_put_coordinate(values, c,
                          sum_of_parts(&function->components[c], oa_after(x, rows_start(dim, c))));
    return blend(function, values, distances);
}

OA_INLINE void evaluate_points(const oa_problem *problem, const oa_batch *batch, oa_point x,
                               size_t first, size_t count)
{
    const oa_cec_packed *function = problem->data;
    oa_put_lanes(batch->f + first, 1, function_value(function, x, problem->dim) + function->bias,
                 count);
}

static void evaluate(const oa_problem *problem, const oa_batch *batch)
{
    oa_for_points(problem, batch, evaluate_points);
}

bool oa_cec_function_setup(oa_problem *problem, oa_params *params, oa_arena *arena, oa_error *error)
{
    if (!oa_cec_setup(problem, *(const oa_cec_function *)problem->data, params, arena, error))
        return false;
    problem->evaluate = evaluate;
    problem->scratch_size = oa_columns_size(rows_start(problem->dim, OA_CEC_MOST_PARTS));
    return true;
}
