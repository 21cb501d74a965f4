/* Operators that the genetic algorithms share. */
#ifndef OA_GENETIC_H
#define OA_GENETIC_H

#include "optarena.h"

/* The best of `entrants` members drawn with replacement. */
OA_INLINE size_t oa_tournament(oa_run *run, const oa_population *members, size_t entrants)
{
    size_t winner = oa_below(run, members->size);
    for (size_t k = 1; k < entrants; k++) {
        const size_t rival = oa_below(run, members->size);
        winner = oa_better(members->scores[rival], members->scores[winner]) ? rival : winner;
    }
    return winner;
}

/* The winner of a tournament of two, as a row. */
OA_INLINE const oa_vec *oa_parent(oa_run *run, const oa_population *members)
{
    return oa_row(members, oa_tournament(run, members, 2));
}

/* A uniform point of the box that two tournament winners span. */
OA_INLINE void oa_blend_parents(oa_run *run, oa_vec *child, const oa_population *members)
{
    const oa_vec *first = oa_parent(run, members), *second = oa_parent(run, members);
    const oa_vec *r = oa_uniform_row(run);
    for (size_t b = 0; b < oa_blocks(run); b++)
        child[b] = oa_clamped(run, b, first[b] + r[b] * (second[b] - first[b]));
}

/* Normal noise on every coordinate, with a deviation of `share` of the box's width. */
OA_INLINE void oa_add_noise(oa_run *run, oa_vec *child, const oa_vec *parent, double share)
{
    const oa_vec *noise = oa_normal_row(run);
    for (size_t b = 0; b < oa_blocks(run); b++)
        child[b] = oa_clamped(run, b, parent[b] + share * run->width[b] * noise[b]);
}

/* A population, and the next one while it is bred. */
typedef struct {
    oa_population *members, *next;
    size_t *order;
    size_t elites;
} oa_lineage;

static inline oa_lineage oa_lineage_random(oa_run *run, size_t size, size_t elites)
{
    oa_population *members = oa_population_random(run, size);
    oa_population *next = oa_population_new(run, size);
    return (oa_lineage){members, next, oa_order_new(run, size), elites};
}

/* Call with the children in `next` from row `elites` on. The best members fill the rows before. */
static inline void oa_next_generation(oa_run *run, oa_lineage *lineage)
{
    oa_population *next = lineage->next;
    const oa_population children = oa_slice(next, lineage->elites, next->size - lineage->elites);

    oa_evaluate(run, &children);
    oa_rank(run, lineage->members, lineage->order);
    for (size_t k = 0; k < lineage->elites; k++)
        oa_copy_member(run, next, k, lineage->members, lineage->order[k]);
    lineage->next = lineage->members;
    lineage->members = next;
}

static inline const char *oa_too_many_elites(const oa_params *params, size_t dim,
                                             const oa_variable *variables)
{
    (void)dim, (void)variables;
    return oa_params_get(params, "elites") < oa_params_get(params, "pop")
               ? NULL
               : "elites must be fewer than pop";
}

#endif
