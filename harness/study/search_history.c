/* Samples the points, the trajectory and the mean cost of a repeated run. */
#include "harness/study/search_history.h"

typedef struct {
    oa_recording *recording;
    uint64_t iteration, evals;
    double cost, feasible, points; /* sums over the current iteration */
} recorder;

void oa_offer_sample(oa_samples_kept *kept, double x, double y)
{
    kept->gap += kept->gap == 0;
    if (kept->offered++ % kept->gap != 0)
        return;
    if (kept->count == OA_MOST_SAMPLES) {
        kept->count /= 2;
        kept->gap *= 2;
        for (size_t i = 0; i < kept->count; i++) {
            kept->x[i] = kept->x[2 * i];
            kept->y[i] = kept->y[2 * i];
        }
    }
    kept->x[kept->count] = x;
    kept->y[kept->count++] = y;
}

static void close_iteration(recorder *self)
{
    if (self->points > 0)
        oa_offer_sample(&self->recording->mean_cost, (double)self->evals,
                        self->cost / self->feasible);
    self->cost = self->feasible = self->points = 0;
}

static void observe(void *observer, const oa_run *run, const oa_population *batch)
{
    recorder *self = observer;
    if (run->spent.iterations != self->iteration)
        close_iteration(self);
    if (self->points == 0)
        oa_offer_sample(&self->recording->trajectory, (double)run->spent.evals, batch->x[0]);
    self->iteration = run->spent.iterations;
    self->evals = run->spent.evals;

    for (size_t i = 0; i < batch->size; i++) {
        const double *x = oa_coords(oa_row(batch, i));
        const oa_score score = batch->scores[i];
        oa_offer_sample(&self->recording->points, x[0], run->dim > 1 ? x[1] : 0);
        self->cost += score.feasible ? score.cost : 0;
        self->feasible += score.feasible;
        self->points++;
    }
}

oa_recording *oa_record_run(oa_arena *arena, const oa_task *task, uint64_t number, oa_error *error)
{
    recorder self = {OA_NEW(arena, oa_recording, 1)};
    oa_job job = oa_task_job(task, number);

    job.observe = observe;
    job.observer = &self;
    if (!oa_task_execute(arena, task, &job, number, &self.recording->result, error))
        return NULL;
    close_iteration(&self);
    return self.recording;
}
