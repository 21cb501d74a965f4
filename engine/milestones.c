/* Targets and checkpoints, and the improvements that a run keeps for them. */
#include "engine/milestones.h"

double oa_target(size_t j)
{
    static const double decades[] = {1e2, 1e1, 1, 1e-1, 1e-2, 1e-3, 1e-4, 1e-5, 1e-6, 1e-7, 1e-8};
    static const double fifths[OA_TARGETS_A_DECADE] = {1, 0.6309573444801932, 0.3981071705534972,
                                                       0.251188643150958, 0.15848931924611134};
    return decades[j / OA_TARGETS_A_DECADE] * fifths[j % OA_TARGETS_A_DECADE];
}

oa_checkpoints oa_official_checkpoints(oa_schedule schedule, uint64_t budget, size_t dim)
{
    static const uint64_t percents[] = {1, 2, 3, 5, 10, 20, 30, 40, 50, 60, 70, 80, 90, 100};
    oa_checkpoints list = {.count = schedule == OA_PERCENT_SCHEDULE ? OA_COUNT(percents)
                                                                    : OA_MOST_CHECKPOINTS};
    for (size_t j = 0; j < list.count; j++) {
        if (schedule == OA_PERCENT_SCHEDULE) {
            list.evals[j] = budget / 100 * percents[j] + (budget % 100 * percents[j] + 99) / 100;
            continue;
        }
        /* A whole power is exact, so a whole quotient is not rounded down to its neighbour. */
        const double power = oa_pow((double)dim, (double)(list.count - 1 - j) / 5);
        list.evals[j] = j + 1 < list.count ? (uint64_t)fmax(1, (double)budget / power) : budget;
    }
    return list;
}

oa_milestone_keeper oa_milestone_keeper_new(const oa_job *job)
{
    oa_milestone_keeper keeper = {.optimum = job->problem->has_best ? job->problem->best_f : NAN,
                                  .target = oa_target(0)};
    for (oa_schedule s = 0; s < OA_SCHEDULES; s++)
        keeper.checkpoints[s] = oa_official_checkpoints(s, job->budget.evals, job->problem->dim);
    return keeper;
}

static uint64_t first_checkpoint_from(const oa_milestone_keeper *keeper, uint64_t evals)
{
    uint64_t first = UINT64_MAX;
    for (const oa_checkpoints *list = keeper->checkpoints;
         list < keeper->checkpoints + OA_SCHEDULES; list++)
        for (size_t j = 0; j < list->count; j++)
            if (list->evals[j] >= evals && list->evals[j] < first)
                first = list->evals[j];
    return first;
}

void oa_keep_milestone(oa_arena *arena, oa_milestone_keeper *keeper, oa_trace_point improvement,
                       oa_result *result)
{
    const uint64_t evals = (uint64_t)improvement.evals;
    if (evals > keeper->open_until) {
        keeper->open_until = first_checkpoint_from(keeper, evals);
        (void)OA_APPEND(arena, result->milestones, result->milestone_count);
    }
    result->milestones[result->milestone_count - 1] = improvement;

    while (improvement.value - keeper->optimum <= keeper->target && improvement.violation == 0) {
        keeper->target = ++keeper->reached < OA_TARGETS ? oa_target(keeper->reached) : NAN;
        keeper->open_until = evals;
    }
}
