/* The frame of JADE and its descendants: differential evolution by current-to-pbest/1/bin, with an
 * archive of beaten parents and a memory of the F and CR that succeeded. Zhang and Sanderson
 * (2009); Tanabe and Fukunaga (2013, 2014). */
#ifndef OA_SHADE_H
#define OA_SHADE_H

#include "optarena.h"

enum { OA_SHADE_LEAST = 4, OA_SHADE_MOST = 5000 };

/* `usual` says how the size follows from the number of variables. */
#define OA_FIRST_POP(usual)                               \
    OA_WHOLE("pop", NAN, OA_SHADE_LEAST, OA_MOST_MEMBERS, \
             "first population size; auto is " usual ", up to 5000")

static inline size_t oa_first_size(oa_run *run, double usual)
{
    return isnan(oa_real(run, "pop")) ? (size_t)fmin(fmax(usual, OA_SHADE_LEAST), OA_SHADE_MOST)
                                      : oa_whole(run, "pop");
}

/* On a straight line from `first` to the least size over the budget. */
static inline double oa_shrunk_size(const oa_run *run, size_t first)
{
    return (double)first - (double)(first - OA_SHADE_LEAST) * oa_progress(run);
}

/* By how much a trial is better. A gain in violation counts where there is one. */
OA_INLINE double oa_gain(oa_score parent, oa_score trial)
{
    const double amount =
        parent.unmet != trial.unmet ? parent.unmet - trial.unmet : parent.cost - trial.cost;
    return amount < 1e290 ? amount : 1e290;
}

typedef struct {
    double f, cr; /* in the memory, a negative CR is terminal: it gives 0 */
} oa_rates;

typedef struct {
    size_t slots;
    oa_rates first; /* in every slot */
    double archive; /* its capacity, in populations */
    /* The authors' MATLAB programs keep the parent at a tie, and add all beaten parents before they
     * drop random entries. Those in C++ take the trial, and overwrite one entry at a time. */
    bool as_matlab;
} oa_shade_rules;

typedef struct {
    oa_shade_rules rules;
    oa_population *members, *trials, *archive; /* the members are sorted, best first */
    size_t archived, *order;
    oa_rates *memory, *rates; /* of each slot, and of each trial */
    size_t cursor;
    double *gains; /* of each trial; 0 unless it is strictly better than its parent */
} oa_shade;

static inline oa_shade oa_shade_random(oa_run *run, size_t size, oa_shade_rules rules)
{
    oa_shade s = {rules, oa_population_random(run, size), oa_population_new(run, size)};
    s.archive = oa_population_new(run, (size_t)((rules.archive + 1) * (double)size) + 1);
    s.order = oa_order_new(run, size);
    s.memory = oa_alloc(run, rules.slots, sizeof *s.memory);
    s.rates = oa_alloc(run, size, sizeof *s.rates);
    s.gains = oa_alloc(run, size, sizeof *s.gains);
    for (size_t slot = 0; slot < rules.slots; slot++)
        s.memory[slot] = rules.first;
    return s;
}

static inline size_t oa_shade_capacity(const oa_shade *s)
{
    return (size_t)round(s->rules.archive * (double)s->members->size);
}

/* Begins a generation: sorts the members, keeps the best `size`, and fits the archive to them. */
static inline void oa_shade_keep(oa_run *run, oa_shade *s, size_t size)
{
    oa_population *sorted = s->trials;
    oa_rank(run, s->members, s->order);
    for (size_t k = 0; k < size; k++) {
        oa_copy_member(run, sorted, k, s->members, s->order[k]);
        s->order[k] = k;
    }
    s->trials = s->members;
    s->members = sorted;
    s->members->size = s->trials->size = size;
    for (const size_t capacity = oa_shade_capacity(s); s->archived > capacity; s->archived--)
        if (s->rules.as_matlab)
            oa_row_copy(run, oa_row(s->archive, oa_below(run, s->archived)),
                        oa_row(s->archive, s->archived - 1));
}

/* How many members make up the best share p. */
static inline size_t oa_shade_elite(const oa_shade *s, double p)
{
    return (size_t)fmax(2, round(p * (double)s->members->size));
}

/* CR is normal about its mean, and F is Cauchy, which is the ratio of two normals. */
OA_INLINE oa_rates oa_draw_rates(oa_run *run, oa_rates mean)
{
    const double cr = mean.cr + 0.1 * oa_normal(run);
    double f;
    do {
        const double numerator = oa_normal(run);
        f = mean.f + 0.1 * numerator / oa_normal(run);
    } while (!(f > 0));
    return (oa_rates){f > 1 ? 1 : f, mean.cr < 0 || cr < 0 ? 0 : cr > 1 ? 1 : cr};
}

/* Writes x + pull F (member `best` - x) + F (a member - a member or archived parent) to trial i. */
OA_INLINE void oa_shade_mutate(oa_run *run, const oa_shade *s, size_t i, size_t best, double pull)
{
    const size_t size = s->members->size, r1 = oa_other(run, size, i);
    size_t r2;
    do
        r2 = oa_other(run, size + s->archived, i);
    while (r2 == r1);

    const oa_vec *x = oa_row(s->members, i), *guide = oa_row(s->members, best);
    const oa_vec *plus = oa_row(s->members, r1),
                 *minus = r2 < size ? oa_row(s->members, r2) : oa_row(s->archive, r2 - size);
    const double f = s->rates[i].f;
    oa_vec *v = oa_row(s->trials, i);
    for (size_t b = 0; b < oa_blocks(run); b++)
        v[b] = x[b] + pull * f * (guide[b] - x[b]) + f * (plus[b] - minus[b]);
}

/* Crosses the mutant in trial i with its parent. A coordinate that has left the box, or is NaN,
 * goes half way to the wall. */
OA_INLINE void oa_shade_cross(oa_run *run, const oa_shade *s, size_t i)
{
    const double certain = (double)(int64_t)oa_below(run, run->dim), cr = s->rates[i].cr;
    const oa_vec *x = oa_row(s->members, i), *r = oa_uniform_row(run);
    oa_vec *v = oa_row(s->trials, i);
    for (size_t b = 0; b < oa_blocks(run); b++) {
        const oa_vec wall = oa_clamped(run, b, v[b]);
        const oa_vec inside = oa_select(v[b] == wall, v[b], (wall + x[b]) / 2);
        v[b] = oa_select((r[b] < cr) | (run->position[b] == certain), inside, x[b]);
    }
}

/* Every trial in the usual way: rates from a random slot, and a guide from the best share p. */
static inline void oa_shade_breed(oa_run *run, const oa_shade *s, double p)
{
    const size_t elite = oa_shade_elite(s, p);
    for (size_t i = 0; i < s->members->size; i++) {
        s->rates[i] = oa_draw_rates(run, s->memory[oa_below(run, s->rules.slots)]);
        oa_shade_mutate(run, s, i, oa_below(run, elite), 1);
        oa_shade_cross(run, s, i);
    }
}

/* Evaluates the trials, and lets each compete with its parent. */
static inline void oa_shade_select(oa_run *run, oa_shade *s)
{
    const size_t room = s->rules.as_matlab ? s->archive->size : oa_shade_capacity(s);
    oa_evaluate(run, s->trials);
    for (size_t i = 0; i < s->members->size; i++) {
        const oa_score parent = s->members->scores[i], trial = s->trials->scores[i];
        s->gains[i] = 0;
        if (oa_better(trial, parent)) {
            const size_t place = s->archived < room ? s->archived++ : oa_below(run, room);
            oa_row_copy(run, oa_row(s->archive, place), oa_row(s->members, i));
            s->gains[i] = oa_gain(parent, trial);
        } else if (s->rules.as_matlab || oa_better(parent, trial))
            continue;
        oa_copy_member(run, s->members, i, s->trials, i);
    }
}

/* The Lehmer means of the rates, weighted by the gains; CR is terminal if every successful one is
 * 0. False if nothing succeeded. */
static inline bool oa_shade_successes(const oa_shade *s, oa_rates *means)
{
    oa_rates sum = {0}, squares = {0};
    for (size_t i = 0; i < s->members->size; i++) {
        const double f = s->gains[i] * s->rates[i].f, cr = s->gains[i] * s->rates[i].cr;
        sum = (oa_rates){sum.f + f, sum.cr + cr};
        squares = (oa_rates){squares.f + f * s->rates[i].f, squares.cr + cr * s->rates[i].cr};
    }
    *means = (oa_rates){squares.f / sum.f, sum.cr > 0 ? squares.cr / sum.cr : -1};
    return sum.f > 0;
}

/* The slots are written in turn. */
static inline void oa_shade_remember(oa_shade *s, oa_rates means)
{
    s->memory[s->cursor] = means;
    s->cursor = (s->cursor + 1) % s->rules.slots;
}

/* A generation of SHADE with the best `size` members. */
static inline void oa_shade_generation(oa_run *run, oa_shade *s, size_t size, double p)
{
    oa_rates means;
    oa_shade_keep(run, s, size);
    oa_shade_breed(run, s, p);
    oa_shade_select(run, s);
    if (oa_shade_successes(s, &means))
        oa_shade_remember(s, means);
}

#endif
