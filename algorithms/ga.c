/* Two real-coded evolutionary algorithms with elites and tournaments of two. */
#include "algorithms/operators/genetic.h"
#include "engine/sources.h"

/* A child comes from crossover or from mutation, and mutations shrink to nothing. */
static void ga(oa_run *run)
{
    const size_t size = oa_whole(run, "pop"), elites = oa_whole(run, "elites");
    const size_t mutants_from =
        elites + (size_t)round(oa_real(run, "crossover") * (double)(size - elites));
    const double sigma = oa_real(run, "sigma");
    oa_lineage lineage = oa_lineage_random(run, size, elites);

    while (oa_iterate(run)) {
        const double share = sigma * (1 - oa_progress(run));
        for (size_t i = elites; i < mutants_from; i++)
            oa_blend_parents(run, oa_row(lineage.next, i), lineage.members);
        for (size_t i = mutants_from; i < size; i++)
            oa_add_noise(run, oa_row(lineage.next, i), oa_parent(run, lineage.members), share);
        oa_next_generation(run, &lineage);
    }
}

/* Every child comes from crossover, and some are then mutated by a fixed amount. */
static void ea(oa_run *run)
{
    const size_t size = oa_whole(run, "pop"), elites = oa_whole(run, "elites");
    const double mutation = oa_real(run, "mutation"), sigma = oa_real(run, "sigma");
    oa_lineage lineage = oa_lineage_random(run, size, elites);

    while (oa_iterate(run)) {
        for (size_t i = elites; i < size; i++) {
            oa_vec *child = oa_row(lineage.next, i);
            oa_blend_parents(run, child, lineage.members);
            if (oa_uniform(run) < mutation)
                oa_add_noise(run, child, child, sigma);
        }
        oa_next_generation(run, &lineage);
    }
}

static const oa_param ga_params[] = {
    OA_POP(50, 2),
    OA_WHOLE("elites", 3, 0, OA_MOST_MEMBERS, "best members that survive unchanged"),
    OA_REAL("crossover", 0.8, 0, 1, "share of the children that come from crossover"),
    OA_REAL("sigma", 0.1, 0, 10,
            "deviation of a mutation at the start, as a share of the box's width"),
    {0},
};

static const oa_param ea_params[] = {
    OA_POP(100, 2),
    OA_WHOLE("elites", 10, 0, OA_MOST_MEMBERS, "best members that survive unchanged"),
    OA_REAL("mutation", 0.3, 0, 1, "probability that a child is mutated"),
    OA_REAL("sigma", 0.01, 0, 10, "deviation of a mutation, as a share of the box's width"),
    {0},
};

OA_ALGORITHM(ga) = {
    .id = "ga",
    .title = "Real-coded genetic algorithm",
    .source = OA_GEO_2021 ", Table 1",
    .notes = "The table names linear crossover and Gaussian mutation, and no more. Here a child "
             "lies between its parents, coordinate by coordinate, and a mutation's size falls "
             "linearly to 0 over the budget.",
    .traits = OA_RECONSTRUCTED,
    .params = ga_params,
    .optimise = ga,
    .objection = oa_too_many_elites,
};

OA_ALGORITHM(ea) = {
    .id = "ea",
    .title = "Simple evolutionary algorithm",
    .source = OA_CASSELL_2016 ", Table 9, after Krink, Filipic, Fogel and Thomsen (2004)",
    .notes = "The thesis gives only the numbers. Arithmetic crossover and tournaments of two are "
             "assumed. That the mutation probability applies to a whole child was inferred from "
             "the published results.",
    .traits = OA_RECONSTRUCTED,
    .params = ea_params,
    .optimise = ea,
    .objection = oa_too_many_elites,
};
