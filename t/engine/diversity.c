/* The diversity that the gate records. */
#include "engine/diversity.h"

#include "stats/summary.h"
#include "t/engine.h"

enum { DIM = 11, EVALS = 5000 };

static double seen[DIM][EVALS];

static void remember(void *count, const oa_run *run, const oa_population *batch)
{
    for (size_t i = 0; i < batch->size; i++, ++*(size_t *)count)
        for (size_t j = 0; j < run->dim; j++)
            seen[j][*(size_t *)count] = oa_coords(oa_row(batch, i))[j];
}

/* By the definition, in a box of width 200. */
static double diversity_until(size_t end)
{
    double sum = 0;
    for (size_t j = 0; j < DIM; j++) {
        const double *sample = seen[j] + end - OA_DIVERSITY_POINTS;
        const double median = oa_summarise(sample, OA_DIVERSITY_POINTS).median;
        for (size_t i = 0; i < OA_DIVERSITY_POINTS; i++)
            sum += fabs(sample[i] - median);
    }
    return sum / (200 * DIM * OA_DIVERSITY_POINTS);
}

int main(void)
{
    static const char *const algorithms[] = {"random", "de:pop=7", "pso:pop=150", "sa"};
    oa_arena arena = {0};
    for (size_t a = 0; a < OA_COUNT(algorithms); a++) {
        size_t count = 0;
        oa_job job = {method_of(&arena, algorithms[a]),
                      problem_of(&arena, "sphere:dim=11:lower=-100:upper=100"),
                      {EVALS},
                      .seed = 3};
        const oa_result plain = result_of(&arena, job);
        job.samples_diversity = true;
        job.observe = remember;
        job.observer = &count;
        const oa_result run = result_of(&arena, job);
        double miss = 0;
        for (size_t i = 0; i < run.diversity_count; i++)
            miss += fabs(run.diversity[i].value - diversity_until((size_t)run.diversity[i].evals));
        ok(run.diversity_count == OA_DIVERSITY_MOMENTS && miss < 1e-12,
           "%s: 50 samples equal the mean distance from the median", algorithms[a]);
        ok(plain.diversity_count == 0 && plain.best == run.best, "and change no result");
    }
    oa_arena_free(&arena);
    return done_testing();
}
