/* Records members' paths, violations and fronts during a repeated run. */
#include "harness/study/replay.h"

typedef struct {
    oa_arena *arena;
    oa_course *course;
    oa_probe probe;
    double tolerance;
    oa_vec *design;
} follower;

static double mean_violated(follower *self, const oa_run *run, const oa_population *members)
{
    size_t count = 0;
    for (size_t i = 0; i < members->size; i++) {
        memcpy(self->design, oa_row(members, i), run->dim * sizeof(double));
        oa_snap(run, self->design);
        oa_probe_at(&self->probe, oa_coords(self->design));
        for (size_t k = 0; k < run->constraints; k++)
            count += !(oa_excess(self->probe.problem, self->probe.batch.g, k) <= self->tolerance);
    }
    return (double)count / (double)members->size;
}

static void extend_paths(oa_course *course, const oa_run *run, const oa_population *members)
{
    course->path_count = members->size < OA_MOST_PATHS ? members->size : OA_MOST_PATHS;
    for (size_t i = 0; i < course->path_count; i++)
        for (size_t j = 0; j < OA_PATH_AXES && j < run->dim; j++)
            course->paths[i][j][course->path_length] = oa_coords(oa_row(members, i))[j];
    course->path_length++;
}

static oa_snapshot snapshot_of(oa_arena *arena, const oa_run *run, const oa_population *answer)
{
    oa_snapshot snapshot = {run->spent.iterations};
    for (size_t m = 0; m < 2; m++)
        snapshot.f[m] = OA_NEW(arena, double, answer->size);
    for (size_t i = 0; i < answer->size; i++) {
        for (size_t m = 0; m < 2; m++)
            snapshot.f[m][snapshot.count] = oa_objectives(answer, i)[m];
        snapshot.count += answer->scores[i].feasible;
    }
    return snapshot;
}

static void follow(void *observer, const oa_run *run, const oa_population *shown,
                   const oa_population *answer)
{
    follower *self = observer;
    oa_course *course = self->course;
    oa_run next = *run; /* progress counts the iterations before the current one */

    next.spent.iterations++;
    if (shown)
        oa_offer_sample(&course->violated, (double)run->spent.iterations,
                        mean_violated(self, run, shown));
    if (shown && course->path_length < OA_PATH_LENGTH)
        extend_paths(course, run, shown);
    if (answer && run->objectives > 1 && course->snapshot_count < OA_SNAPSHOTS &&
        oa_progress(&next) * OA_SNAPSHOTS >= (double)course->snapshot_count + 1)
        course->snapshots[course->snapshot_count++] = snapshot_of(self->arena, run, answer);
}

oa_course *oa_follow_run(oa_arena *arena, const oa_task *task, uint64_t number, oa_error *error)
{
    oa_job job = oa_task_job(task, number);
    follower self = {arena, OA_NEW(arena, oa_course, 1), oa_probe_new(arena, task->problem),
                     job.handling.tolerance,
                     (oa_vec *)OA_NEW(arena, double, oa_stride(task->problem->dim))};
    oa_result result;

    job.follow = follow;
    job.observer = &self;
    const bool done = oa_task_execute(arena, task, &job, number, &result, error);
    oa_probe_end(&self.probe);
    return done ? self.course : NULL;
}
