/* Repeats runs, and sums how much the leaders' trials improve on them. */
#include "reports/paper/leader_gain.h"

#include "stats/ranks.h"

typedef struct {
    oa_arena *arena;
    double *costs; /* of the shown members as the iteration starts, rising */
    size_t count;  /* 0 once its first batch has passed */
    double gain;
} ledger;

static void follow(void *observer, const oa_run *run, const oa_population *shown,
                   const oa_population *answer)
{
    ledger *self = observer;
    (void)run, (void)answer;
    if (!shown)
        return;
    self->costs = self->costs ? self->costs : OA_NEW(self->arena, double, shown->size);
    for (self->count = 0; self->count < shown->size; self->count++)
        self->costs[self->count] = shown->scores[self->count].cost;
    oa_sort_values(self->costs, self->count);
}

static void observe(void *observer, const oa_run *run, const oa_population *batch)
{
    ledger *self = observer;
    (void)run;
    for (size_t k = 0; k < batch->size && k < self->count; k++)
        if (batch->scores[k].cost < self->costs[k] && self->costs[k] != 0)
            self->gain += 100 * (self->costs[k] - batch->scores[k].cost) / fabs(self->costs[k]);
    self->count = 0;
}

bool oa_leader_gain(const oa_context *context, oa_cell cell, double *gain, oa_error *error)
{
    oa_arena scratch = {.escape = context->arena->escape};
    ledger sum = {&scratch};
    oa_task task;
    bool sound = true;

    if (!oa_revive_cell(context, &cell, &task))
        return true;
    for (uint64_t number = 1; sound && number <= cell.run_count; number++) {
        oa_job job = oa_task_job(&task, number);
        oa_result result;
        job.follow = follow;
        job.observe = observe;
        job.observer = &sum;
        sum.count = 0;
        sound = oa_task_execute(&scratch, &task, &job, number, &result, error);
    }
    *gain = sum.gain / (double)cell.run_count;
    oa_arena_free(&scratch);
    return sound;
}
