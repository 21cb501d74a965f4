#include "engine/kernels.h"

enum { PARTS = OA_LANES / OA_WIDTH };

OA_INLINE oa_bits rotate(oa_bits x, int by)
{
    return (x << by) | (x >> (64 - by));
}

/* Blackman and Vigna, "Scrambled linear pseudorandom number generators", 2021. The top 52 bits k
 * of each output become (k + 1/2) / 2^52, which is never 0 or 1. */
static void fill_uniform(oa_generator *generator, double *out, size_t count)
{
    for (size_t part = 0; part < PARTS; part++) {
        oa_bits *state = (oa_bits *)generator->words + part;
        oa_bits s0 = state[0], s1 = state[PARTS];
        oa_bits s2 = state[(size_t)2 * PARTS], s3 = state[(size_t)3 * PARTS];

        for (size_t i = part; i < count / OA_WIDTH; i += PARTS) {
            const oa_bits output = rotate(s0 + s3, 23) + s0, shifted = s1 << 17;
            s2 ^= s0;
            s3 ^= s1;
            s1 ^= s2;
            s0 ^= s3;
            s2 ^= shifted;
            s3 = rotate(s3, 45);
            ((oa_vec *)out)[i] = (oa_vec)((output >> 12) | (oa_bits)oa_all(1)) - (1 - 0x1p-53);
        }
        state[0] = s0;
        state[PARTS] = s1;
        state[(size_t)2 * PARTS] = s2;
        state[(size_t)3 * PARTS] = s3;
    }
}

/* Box and Muller's transform, pairing the two halves of the buffer. */
static void fill_normal(oa_generator *generator, double *out, size_t count)
{
    oa_vec *first = (oa_vec *)out, *second = (oa_vec *)(out + count / 2);
    fill_uniform(generator, out, count);
    for (size_t i = 0; i < count / 2 / OA_WIDTH; i++)
        first[i] = oa_log(first[i]);
    for (size_t i = 0; i < count / 2 / OA_WIDTH; i++) {
        const oa_vec radius = oa_sqrt(-2 * first[i]), turn = second[i];
        first[i] = radius * oa_cos_2pi(turn);
        second[i] = radius * oa_sin_pi(2 * turn);
    }
}

/* oa_nearest_allowed on lanes. */
OA_INLINE oa_vec nearest_multiple(oa_vec x, oa_vec step, oa_vec lower, oa_vec upper)
{
    const oa_vec shifted = x / step + 0.5, size = oa_abs(shifted);
    const oa_vec whole =
        oa_times_sign(oa_select(size < 0x1p52, (size + 0x1p52) - 0x1p52, size), shifted);
    const oa_vec multiple = oa_select(whole > shifted, whole - 1, whole);
    const oa_vec inward = oa_select(multiple * step < lower, oa_all(1), oa_all(0)) -
                          oa_select(multiple * step > upper, oa_all(1), oa_all(0));
    return (multiple + inward) * step;
}

static void snap(const oa_run *run, const oa_discrete_group *group, double *rows, size_t count)
{
    for (size_t part = 0; part < PARTS; part++) {
        const size_t b = group->first / OA_WIDTH + part;
        const oa_vec step = ((const oa_vec *)group->steps)[part];
        const oa_vec *values = (const oa_vec *)group->values + part;
        const bool has_integers = oa_any(step > 0);

        for (size_t i = 0; i < count && b < oa_blocks(run); i++) {
            oa_vec *x = (oa_vec *)(rows + i * run->stride) + b;
            oa_vec nearest = oa_select(*values >= -INFINITY, *values, *x);
            for (size_t level = 1; level < group->levels; level++) {
                const oa_vec below = values[(level - 1) * PARTS], above = values[level * PARTS];
                nearest = oa_select(*x - below >= above - *x, above, nearest);
            }
            *x = has_integers
                     ? oa_select(step > 0, nearest_multiple(*x, step, run->lower[b], run->upper[b]),
                                 nearest)
                     : nearest;
        }
    }
}

/* Clamping moves a point by zero only if it is inside the box and not NaN. */
static bool inside_box(const oa_run *run, const double *rows, size_t count)
{
    oa_mask outside = {0};
    for (size_t b = 0; b < oa_blocks(run); b++) {
        const oa_vec lower = run->lower[b], upper = run->upper[b];
        oa_mask changed = {0};
        for (size_t i = 0; i < count; i++) {
            const oa_vec x = ((const oa_vec *)(rows + i * run->stride))[b];
            changed |= (oa_mask)(oa_min(oa_max(x, lower), upper) - x);
        }
        outside |= (oa_mask)oa_abs((oa_vec)changed) & oa_used(run, b);
    }
    return !oa_any(outside);
}

/* SLEEF's logarithm for AVX-512 loads a constant under a mask that only infinity sets. Such a load
 * never maps the constant's page, and while that is unmapped, each call takes 180 ns instead of 5.
 */
static void warm_up(void)
{
    (void)oa_log(oa_all(INFINITY));
}

const oa_kernels OA_PER_ISA(oa_kernels) = {fill_uniform, fill_normal, inside_box, snap, warm_up};
