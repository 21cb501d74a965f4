/* Moves numbers between memory and lanes, and turns rows into columns. */
#ifndef OA_TRANSPOSE_H
#define OA_TRANSPOSE_H

#include <string.h>

#include "optarena/lanes.h"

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

/* From any address, aligned or not. */
OA_INLINE oa_vec oa_load(const double *from)
{
    oa_vec lanes;
    memcpy(&lanes, from, sizeof lanes);
    return lanes;
}

/* The numbers at OA_WIDTH places of an array. */
OA_INLINE oa_vec oa_load_places(const double *from, const size_t *at)
{
#if OA_WIDTH == 8
    return (oa_vec){from[at[0]], from[at[1]], from[at[2]], from[at[3]],
                    from[at[4]], from[at[5]], from[at[6]], from[at[7]]};
#elif OA_WIDTH == 4
    return (oa_vec){from[at[0]], from[at[1]], from[at[2]], from[at[3]]};
#else
    return (oa_vec){from[at[0]], from[at[1]]};
#endif
}

/* Makes the compiler read an array from memory. That is quicker than taking a register apart. */
#define OA_VIA_MEMORY(array) __asm__("" : "+m"(array))

/* Its rounding depends on OA_WIDTH, so it serves whole numbers and estimates only. */
OA_INLINE double oa_lane_total(oa_vec x)
{
    double sum = x[0];
#pragma GCC unroll 8
    for (int lane = 1; lane < OA_WIDTH; lane++)
        sum += x[lane];
    return sum;
}

/* The first OA_WIDTH columns of `count` rows, a row to a lane. The other lanes repeat the last. */
OA_INLINE void oa_transpose(const double *rows, size_t stride, size_t count, oa_vec *columns)
{
    oa_vec square[OA_WIDTH];
#pragma GCC unroll 8
    for (size_t i = 0; i < OA_WIDTH; i++)
        square[i] = oa_load(rows + (i < count ? i : count - 1) * stride);
#pragma GCC unroll 3
    for (int side = 1; side < OA_WIDTH; side *= 2)
#pragma GCC unroll 8
        for (int i = 0; i < OA_WIDTH; i++)
            if ((i & side) == 0)
                oa_exchange(&square[i], &square[(i + side) % OA_WIDTH], side);
#pragma GCC unroll 8
    for (size_t i = 0; i < OA_WIDTH; i++)
        columns[i] = square[i];
}

#endif
