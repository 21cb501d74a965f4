/* An optimiser for optarena in plain C or C++; try it with `optarena compare THIS-FILE`.
 * Each member steps towards the best one and along the difference of two others.
 *
 * To run code that you have already, include its file here and call it from oa_optimise. */
#include <optarena/plain.h>
#include <stdlib.h>
#include <string.h>

static double clamp(const oa_plain *task, size_t j, double x)
{
    return x < task->lower[j] ? task->lower[j] : x > task->upper[j] ? task->upper[j] : x;
}

static size_t any_of(const oa_plain *task, size_t count)
{
    return (size_t)(task->uniform() * (double)count);
}

void oa_optimise(const oa_plain *task)
{
    /* Set them as in THIS-FILE:pop=20:step=0.5. */
    const size_t size = (size_t)task->parameter("pop", 50), dim = task->dim;
    const double step = task->parameter("step", 0.7);
    double *members = (double *)calloc((size + 1) * dim + size, sizeof(double));
    double *trial = members + size * dim, *costs = trial + dim;
    size_t best = 0;

    for (size_t i = 0; i < size; i++) {
        double *x = members + i * dim;
        for (size_t j = 0; j < dim; j++)
            x[j] = task->lower[j] + task->uniform() * (task->upper[j] - task->lower[j]);
        costs[i] = task->objective(x);
        best = costs[i] < costs[best] ? i : best;
    }
    while (task->iterate()) {
        for (size_t i = 0; i < size; i++) {
            double *x = members + i * dim;
            const double *leader = members + best * dim;
            const double *plus = members + any_of(task, size) * dim;
            const double *minus = members + any_of(task, size) * dim;
            for (size_t j = 0; j < dim; j++)
                trial[j] = clamp(task, j,
                                 x[j] + task->uniform() * (leader[j] - x[j]) +
                                     step * (plus[j] - minus[j]));

            const double cost = task->objective(trial);
            if (cost < costs[i]) {
                memcpy(x, trial, dim * sizeof(double));
                costs[i] = cost;
                best = cost < costs[best] ? i : best;
            }
        }
    }
    free(members);
}
