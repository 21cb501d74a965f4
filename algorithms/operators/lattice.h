/* Evenly spread weight vectors. Das and Dennis, "Normal-Boundary Intersection", 1998. */
#ifndef OA_LATTICE_H
#define OA_LATTICE_H

#include "optarena.h"

typedef struct {
    double *weights; /* count x objectives; each vector sums to 1 */
    size_t count;
} oa_lattice;

/* Appends the finest lattice of at most `most` vectors, or else the axes, shrunk towards its middle
 * by `scale`. Gives the number of steps along an edge. */
static inline size_t oa_lattice_add(oa_run *run, oa_lattice *lattice, size_t most, double scale)
{
    const size_t objectives = run->objectives;
    size_t steps = 1, *parts = oa_alloc(run, objectives, sizeof *parts);

    for (size_t count = objectives; count * (steps + objectives) / (steps + 1) <= most; steps++)
        count = count * (steps + objectives) / (steps + 1);
    for (parts[0] = steps;;) {
        double *w = lattice->weights + lattice->count++ * objectives;
        for (size_t m = 0; m < objectives; m++)
            w[m] = scale * (double)parts[m] / (double)steps + (1 - scale) / (double)objectives;

        size_t m =
            0; /* the first part that is not 0 hands one on, and the rest back to the start */
        while (m + 1 < objectives && parts[m] == 0)
            m++;
        if (m + 1 == objectives)
            return steps;
        const size_t rest = parts[m] - 1;
        parts[m] = 0;
        parts[m + 1]++;
        parts[0] = rest;
    }
}

/* At most `most` vectors, but at least the axes. A lattice that is too coarse to have an inner
 * point gets a second of half the size, if there is room (Deb and Jain, 2014). */
static inline oa_lattice oa_lattice_new(oa_run *run, size_t most)
{
    const size_t objectives = run->objectives;
    oa_lattice lattice = {oa_alloc(run, most + objectives, objectives * sizeof(double))};
    if (oa_lattice_add(run, &lattice, most, 1) < objectives && lattice.count + objectives <= most)
        oa_lattice_add(run, &lattice, most - lattice.count, 0.5);
    return lattice;
}

/* The ideal point: the least value seen of each objective. */
static inline double *oa_ideal_new(oa_run *run)
{
    double *ideal = oa_alloc(run, run->objectives, sizeof *ideal);
    for (size_t m = 0; m < run->objectives; m++)
        ideal[m] = INFINITY;
    return ideal;
}

OA_INLINE void oa_lower_ideal(double *ideal, const oa_population *members, size_t i)
{
    const double *f = oa_objectives(members, i);
    for (size_t m = 0; m < members->objectives; m++)
        ideal[m] = f[m] < ideal[m] ? f[m] : ideal[m];
}

#endif
