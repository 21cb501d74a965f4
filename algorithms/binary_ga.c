/* The simple genetic algorithm on bit strings. A variable's bits are kept as one whole number. */
#include <string.h>

#include "algorithms/operators/genetic.h"
#include "engine/sources.h"

typedef struct {
    size_t length;    /* of the string */
    size_t *ends;     /* the bit after each variable's last */
    uint32_t *owners; /* the variable of each bit */
    oa_vec *quantum;  /* what a unit of a variable's gene is worth */
    oa_vec *gaps;     /* room for mutate */
} coding;

/* A whole-number variable gets just enough bits for its values. */
static coding code_for(oa_run *run, size_t real_bits)
{
    enum { MOST_BITS = 52 };
    coding code = {0, oa_alloc(run, run->dim, sizeof(size_t)),
                   oa_alloc(run, run->dim, MOST_BITS * sizeof(uint32_t)), oa_row_new(run),
                   oa_row_new(run)};
    for (size_t j = 0; j < run->dim; j++) {
        const oa_variable *v = &run->variables[j];
        const double width = v->upper - v->lower, steps = width / oa_step_of(v);
        size_t bits = v->kind == OA_INTEGER ? 1 : real_bits;
        while (v->kind == OA_INTEGER && bits < MOST_BITS && (double)((uint64_t)1 << bits) <= steps)
            bits++;
        for (size_t k = 0; k < bits; k++)
            code.owners[code.length++] = (uint32_t)j;
        code.ends[j] = code.length;
        oa_coords(code.quantum)[j] = width / (double)(((uint64_t)1 << bits) - 1);
    }
    return code;
}

/* A gene in the fraction of 2^52 counts in units. */
static void decode(const oa_run *run, coding code, const uint64_t *genes, oa_vec *row)
{
    for (size_t b = 0; b < oa_blocks(run); b++) {
        const oa_vec units =
            (oa_vec)(((const oa_bits *)genes)[b] | (oa_bits)oa_all(0x1p52)) - 0x1p52;
        row[b] = oa_clamped(run, b, run->lower[b] + units * code.quantum[b]);
    }
}

/* The child keeps its bits before the cut and takes the rest from `other`. */
static void cross(oa_run *run, coding code, uint64_t *child, const uint64_t *other)
{
    const size_t cut = 1 + oa_below(run, code.length - 1), j = code.owners[cut];
    const uint64_t taken = ((uint64_t)1 << (code.ends[j] - cut)) - 1;
    child[j] = (child[j] & ~taken) | (other[j] & taken);
    memcpy(child + j + 1, other + j + 1, (run->dim - j - 1) * sizeof *child);
}

/* Flips each bit of `count` strings with probability p, by geometric jumps from string to string;
 * `log_keep` is log(1 - p). */
static void mutate(oa_run *run, coding code, uint64_t *genes, size_t count, double log_keep)
{
    const double all_bits = (double)(count * code.length);
    for (size_t i = 0, bit = 0; log_keep < 0;) {
        const oa_vec *u = oa_uniform_row(run);
        for (size_t b = 0; b < oa_blocks(run); b++)
            code.gaps[b] = oa_min(oa_log(u[b]) / log_keep, oa_all(all_bits));
        for (size_t k = 0; k < run->dim; k++, bit++) {
            for (bit += (size_t)(int64_t)oa_coords(code.gaps)[k]; bit >= code.length;
                 bit -= code.length)
                if (++i == count)
                    return;
            const size_t j = code.owners[bit];
            genes[i * run->stride + j] ^= (uint64_t)1 << (code.ends[j] - 1 - bit);
        }
    }
}

static void binary_ga(oa_run *run)
{
    const size_t size = oa_whole(run, "pop"), stride = run->stride,
                 bytes = stride * sizeof(uint64_t);
    const double crossover = oa_real(run, "crossover"),
                 log_keep = oa_log(1 - oa_real(run, "mutation"));
    const coding code = code_for(run, oa_whole(run, "bits"));
    uint64_t *genes = oa_alloc(run, size, bytes), *parents = oa_alloc(run, size, bytes);
    oa_population *members = oa_population_new(run, size);
    const oa_population children = oa_slice(members, 1, size - 1);

    for (size_t i = 0; i < size; i++) {
        for (size_t j = 0, start = 0; j < run->dim; start = code.ends[j++])
            genes[i * stride + j] = oa_below(run, (size_t)1 << (code.ends[j] - start));
        decode(run, code, genes + i * stride, oa_row(members, i));
    }
    oa_evaluate(run, members);
    while (oa_iterate(run)) {
        const size_t elite = oa_best(members);
        memcpy(parents, genes, size * bytes);
        memcpy(genes, parents + elite * stride, bytes);
        for (size_t i = 1; i < size; i++) {
            memcpy(genes + i * stride, parents + oa_tournament(run, members, 2) * stride, bytes);
            if (code.length > 1 && oa_uniform(run) < crossover)
                cross(run, code, genes + i * stride,
                      parents + oa_tournament(run, members, 2) * stride);
        }
        mutate(run, code, genes + stride, size - 1, log_keep);
        oa_copy_member(run, members, 0, members, elite);
        for (size_t i = 1; i < size; i++)
            decode(run, code, genes + i * stride, oa_row(members, i));
        oa_evaluate(run, &children);
    }
}

static const oa_param params[] = {
    OA_POP(50, 2),
    OA_WHOLE("bits", 20, 1, 52, "bits of a variable that is no whole number"),
    OA_REAL("crossover", 0.85, 0, 1, "probability of one-point crossover"),
    OA_REAL("mutation", 0.02, 0, 1, "probability that a bit flips"),
    {0},
};

OA_ALGORITHM(binary_ga) = {
    .id = "binary-ga",
    .title = "Binary-coded genetic algorithm",
    .source = OA_PSOGA_REPORT ", section 10.2",
    .notes = "Variables are coded in plain binary. Tournaments of two and one elite are assumed.",
    .revision = 1,
    .traits = OA_RECONSTRUCTED,
    .params = params,
    .optimise = binary_ga,
};
