/* Turns points stored as rows into columns of lanes, for problems that evaluate on lanes. */
#ifndef OA_COLUMNS_H
#define OA_COLUMNS_H

#include "engine/problem.h"

#ifdef __clang__
#define OA_SHUFFLE(a, b, ...) __builtin_shufflevector(a, b, __VA_ARGS__)
#else
#define OA_SHUFFLE(a, b, ...) __builtin_shuffle(a, b, (oa_mask){__VA_ARGS__})
#endif

/* One step of a transposition: exchanges the off-diagonal squares of side `side`. */
OA_INLINE void oa_exchange(oa_vec *first, oa_vec *second, int side)
{
    const oa_vec a = *first, b = *second;
#if OA_WIDTH == 8
    *first = side == 1   ? OA_SHUFFLE(a, b, 0, 8, 2, 10, 4, 12, 6, 14)
             : side == 2 ? OA_SHUFFLE(a, b, 0, 1, 8, 9, 4, 5, 12, 13)
                         : OA_SHUFFLE(a, b, 0, 1, 2, 3, 8, 9, 10, 11);
    *second = side == 1   ? OA_SHUFFLE(a, b, 1, 9, 3, 11, 5, 13, 7, 15)
              : side == 2 ? OA_SHUFFLE(a, b, 2, 3, 10, 11, 6, 7, 14, 15)
                          : OA_SHUFFLE(a, b, 4, 5, 6, 7, 12, 13, 14, 15);
#elif OA_WIDTH == 4
    *first = side == 1 ? OA_SHUFFLE(a, b, 0, 4, 2, 6) : OA_SHUFFLE(a, b, 0, 1, 4, 5);
    *second = side == 1 ? OA_SHUFFLE(a, b, 1, 5, 3, 7) : OA_SHUFFLE(a, b, 2, 3, 6, 7);
#else
    (void)side;
    *first = OA_SHUFFLE(a, b, 0, 2);
    *second = OA_SHUFFLE(a, b, 1, 3);
#endif
}

/* The bytes that the columns of `dim` variables take. */
static inline size_t oa_columns_size(size_t dim)
{
    return oa_stride(dim) * sizeof(oa_vec);
}

/* Fills `columns` with the batch's points from `first` on, and returns how many of the lanes hold
 * a new point. The other lanes repeat the last. */
OA_INLINE size_t oa_take_columns(const oa_batch *batch, size_t first, size_t dim, oa_vec *columns)
{
    const size_t count = batch->count - first < OA_WIDTH ? batch->count - first : OA_WIDTH;
    const double *rows = batch->x + first * batch->stride;

    if (count == 1) {
        for (size_t j = 0; j < dim; j++)
            columns[j] = oa_all(rows[j]);
        return 1;
    }
    for (size_t j = 0; j < dim; j += OA_WIDTH) {
        oa_vec square[OA_WIDTH];
#pragma GCC unroll 8
        for (size_t i = 0; i < OA_WIDTH; i++)
            square[i] = *(const oa_vec *)(rows + (i < count ? i : count - 1) * batch->stride + j);
#pragma GCC unroll 3
        for (int side = 1; side < OA_WIDTH; side *= 2)
#pragma GCC unroll 8
            for (int i = 0; i < OA_WIDTH; i++)
                if ((i & side) == 0)
                    oa_exchange(&square[i], &square[(i + side) % OA_WIDTH], side);
#pragma GCC unroll 8
        for (size_t i = 0; i < OA_WIDTH; i++)
            columns[j + i] = square[i];
    }
    return count;
}

/* Writes the first `count` lanes to `out`, each `stride` doubles after the last. */
OA_INLINE void oa_put_lanes(double *out, size_t stride, oa_vec values, size_t count)
{
    if (count == OA_WIDTH && stride == 1)
        memcpy(out, &values, sizeof values);
    else
        for (size_t i = 0; i < count; i++)
            out[i * stride] = values[i];
}

#endif
