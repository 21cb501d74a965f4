/* The best point and the counts of a search, shared between processes. */
#include "harness/plugin/search_state.h"

#include <errno.h>
#include <sys/mman.h>

oa_search_state *oa_search_state_new(const oa_problem *problem, oa_error *error)
{
    const size_t width = problem->dim + problem->objectives + oa_constraint_count(problem);
    const size_t size = sizeof(oa_search_state) + 2 * width * sizeof(double);
    oa_search_state *state =
        mmap(NULL, size, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);

    if (state == MAP_FAILED) {
        oa_error_set(error, OA_FAILED, "cannot get shared memory: %s", strerror(errno));
        return NULL;
    }
    state->size = size;
    for (size_t i = 0; i < OA_COUNT(state->copies); i++) {
        double *x = (double *)(state + 1) + i * width, *f = x + problem->dim;
        state->copies[i] = (oa_best_point){x, f, f + problem->objectives};
    }
    return state;
}

void oa_search_state_free(oa_search_state *state)
{
    munmap(state, state->size);
}

static bool beats(const oa_best_point *a, const oa_best_point *b)
{
    if (b->order == 0 || a->ranked != b->ranked)
        return b->order == 0 || a->ranked < b->ranked;
    return a->cost != b->cost ? a->cost < b->cost : a->order < b->order;
}

bool oa_offer_point(oa_search_state *state, const oa_problem *problem, double tolerance,
                    oa_best_point candidate)
{
    const size_t constraints = oa_constraint_count(problem);
    candidate.violation = constraints ? oa_measure_violation(problem, candidate.g).largest : 0;
    candidate.ranked = candidate.violation <= tolerance ? 0 : candidate.violation;

    bool finite = isfinite(candidate.violation);
    for (size_t m = 0; m < problem->objectives; m++)
        finite = finite && isfinite(candidate.f[m]);
    if (!finite || !beats(&candidate, oa_best_so_far(state)))
        return finite;

    const unsigned spare = 1 - atomic_load(&state->current);
    oa_best_point *copy = &state->copies[spare];
    candidate.x = memcpy(copy->x, candidate.x, problem->dim * sizeof(double));
    candidate.f = memcpy(copy->f, candidate.f, problem->objectives * sizeof(double));
    candidate.g =
        constraints ? memcpy(copy->g, candidate.g, constraints * sizeof(double)) : copy->g;
    *copy = candidate;
    atomic_store(&state->current, spare);
    return true;
}
