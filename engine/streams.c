/* Seeds the generator and keeps a run's buffers of random numbers filled. */
#include "engine/gate.h"
#include "engine/transpose.h"
#include "optarena/gsl.h"
#include "support/hash.h"

void oa_seed_generator(oa_generator *generator, uint64_t seed)
{
    for (size_t lane = 0; lane < OA_LANES; lane++)
        for (size_t word = 0; word < 4; word++)
            generator->words[word][lane] = oa_split_mix(&seed);
}

/* The streams share one generator, so these sizes are part of what a seed means. */
static size_t fill_size(const oa_run *run, int stream)
{
    enum { NUMBERS = 256 };
    if (stream == OA_UNIFORMS || stream == OA_NORMALS)
        return NUMBERS;
    const size_t pairs = NUMBERS / (2 * run->stride);
    return run->stride * (2 * pairs > OA_ROWS_KEPT ? 2 * pairs : OA_ROWS_KEPT);
}

/* The two halves of a buffer take turns, which keeps the latest rows valid. */
void oa_refill(oa_run *run, int stream)
{
    oa_gate *gate = oa_gate_of(run);
    const size_t size = fill_size(run, stream);
    double **buffer = &gate->stream_buffers[stream];

    if (!*buffer)
        *buffer = OA_NEW(&gate->arena, double, 2 * size);
    double *half = run->streams[stream].end == *buffer + size ? *buffer + size : *buffer;
    if (stream == OA_UNIFORMS || stream == OA_UNIFORM_ROWS)
        gate->kernels->fill_uniform(&gate->generator, half, size);
    else
        gate->kernels->fill_normal(&gate->generator, half, size);
    run->streams[stream] = (oa_stream){half, half + size};
}

void oa_permute(oa_run *run, size_t *order, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        const size_t j = oa_below(run, i + 1);
        order[i] = i;
        order[i] = order[j];
        order[j] = i;
    }
}

/* The definition of a spin: both sums run in order. */
static size_t spin_in_order(const double *weights, size_t count, double total, double u)
{
    double left = total * u;
    size_t pick = 0;
    for (; pick + 1 < count && left >= weights[pick]; pick++)
        left -= weights[pick];
    return pick;
}

static double total_in_order(const double *weights, size_t count)
{
    double total = 0;
    for (size_t i = 0; i < count; i++)
        total += weights[i];
    return total;
}

/* Of OA_LANES weights, whose signs it adds to `signs`. */
OA_INLINE oa_vec group_total(const double *weights, oa_mask *signs)
{
    oa_vec sum = oa_load(weights);
    *signs |= (oa_mask)sum;
#pragma GCC unroll 4
    for (size_t i = OA_WIDTH; i < OA_LANES; i += OA_WIDTH) {
        *signs |= (oa_mask)oa_load(weights + i);
        sum += oa_load(weights + i);
    }
    return sum;
}

OA_INLINE double lane_total(oa_vec x)
{
    double sum = x[0];
    for (int lane = 1; lane < OA_WIDTH; lane++)
        sum += x[lane];
    return sum;
}

/* Adding by groups is several times as fast. It picks the same as spin_in_order unless the mark
 * lies within their rounding errors of a border, and then that decides. */
static size_t spin_by_groups(const double *weights, size_t count, double total, double u)
{
    const double margin = total * (double)(int64_t)count * 0x1p-48;
    double left = total * u;
    size_t pick = 0;
    for (oa_mask signs = {0}; pick + OA_LANES < count; pick += OA_LANES) {
        const double group = lane_total(group_total(weights + pick, &signs));
        if (left < group)
            break;
        left -= group;
    }
    for (; pick + 1 < count && left >= weights[pick]; pick++)
        left -= weights[pick];
    return left > margin && weights[pick] - left > margin
               ? pick
               : spin_in_order(weights, count, total_in_order(weights, count), u);
}

size_t oa_roulette(oa_run *run, const double *weights, size_t count)
{
    if (count >= 3 * (size_t)OA_LANES) {
        oa_vec sums = {0};
        oa_mask signs = {0};
        size_t i = 0;
        for (; i + OA_LANES <= count; i += OA_LANES)
            sums += group_total(weights + i, &signs);
        double total = lane_total(sums);
        bool negative = oa_any(signs < 0);
        for (; i < count; i++) {
            total += weights[i];
            negative |= weights[i] < 0;
        }
        if (!negative && total > 1e-200 && total < 1e200)
            return spin_by_groups(weights, count, total, oa_uniform(run));
    }
    const double total = total_in_order(weights, count);
    return total > 0 && isfinite(total) ? spin_in_order(weights, count, total, oa_uniform(run))
                                        : oa_below(run, count);
}

static double gsl_uniform(void *run)
{
    return oa_uniform(run);
}

static unsigned long gsl_bits(void *run)
{
    return (unsigned long)(oa_uniform(run) * 0x1p32);
}

static void ignore_seed(void *run, unsigned long seed)
{
    (void)run, (void)seed;
}

gsl_rng *oa_gsl_rng(oa_run *run)
{
    static const gsl_rng_type type = {"optarena",  UINT32_MAX, 0,          0,
                                      ignore_seed, gsl_bits,   gsl_uniform};
    gsl_rng *rng = oa_alloc(run, 1, sizeof *rng);
    *rng = (gsl_rng){&type, run};
    return rng;
}
