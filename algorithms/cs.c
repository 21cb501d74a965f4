/* Cuckoo search. Yang and Deb (2009, 2010). */
#include "algorithms/evidence.h"
#include "algorithms/operators/levy.h"

/* A Levy flight from each nest, in proportion to its distance from the best. */
static void lay(oa_run *run, const oa_population *eggs, const oa_population *nests, double alpha)
{
    const oa_vec *best = oa_row(nests, oa_best(nests));
    for (size_t i = 0; i < nests->size; i++) {
        const oa_vec *u = oa_normal_row(run), *v = oa_normal_row(run), *z = oa_normal_row(run);
        const oa_vec *x = oa_row(nests, i);
        for (size_t b = 0; b < oa_blocks(run); b++)
            oa_row(eggs, i)[b] = oa_clamped(
                run, b, x[b] + alpha * oa_levy_step(u[b], v[b]) * z[b] * (x[b] - best[b]));
    }
}

/* All coordinates but a share `pa` move along the difference of two nests. */
static void rebuild(oa_run *run, const oa_population *eggs, const oa_population *nests, double pa,
                    size_t *plus, size_t *minus)
{
    const double step = oa_uniform(run);
    oa_permute(run, plus, nests->size);
    oa_permute(run, minus, nests->size);
    for (size_t i = 0; i < nests->size; i++) {
        const oa_vec *x = oa_row(nests, i), *r = oa_uniform_row(run);
        const oa_vec *to = oa_row(nests, plus[i]), *from = oa_row(nests, minus[i]);
        for (size_t b = 0; b < oa_blocks(run); b++)
            oa_row(eggs, i)[b] =
                oa_select(r[b] > pa, oa_clamped(run, b, x[b] + step * (to[b] - from[b])), x[b]);
    }
}

static void cs(oa_run *run)
{
    const size_t size = oa_whole(run, "pop");
    const double pa = oa_real(run, "pa"), alpha = oa_real(run, "alpha");
    const oa_population *nests = oa_population_random(run, size);
    const oa_population *eggs = oa_population_new(run, size);
    size_t *plus = oa_order_new(run, size), *minus = oa_order_new(run, size);

    while (oa_iterate(run)) {
        lay(run, eggs, nests, alpha);
        oa_evaluate(run, eggs);
        oa_keep_better(run, nests, eggs);
        rebuild(run, eggs, nests, pa, plus, minus);
        oa_evaluate(run, eggs);
        oa_keep_better(run, nests, eggs);
    }
}

static const oa_param params[] = {
    OA_POP(25, 2),
    OA_REAL("pa", 0.25, 0, 1, "discovery rate: the share of coordinates that a rebuilt nest keeps"),
    OA_REAL("alpha", 0.01, 0, 100, "scale of the Levy flights"),
    {0},
};

OA_ALGORITHM(cs) = {
    .id = "cs",
    .title = "Cuckoo search",
    .source = "X.-S. Yang and S. Deb, \"Engineering Optimisation by Cuckoo Search\", 2010",
    .notes = "The paper's outline does not say how nests are rebuilt, so this follows the authors' "
             "program, which differs from it: every nest lays an egg that competes with that nest, "
             "and then every nest, not only the worst, tries a step along the difference of two "
             "others. Flights have index 3/2, trials are clamped and must be strictly better, and "
             "an iteration costs two evaluations a nest.",
    .traits = OA_HELD_TO_CODE,
    .params = params,
    .optimise = cs,
};
