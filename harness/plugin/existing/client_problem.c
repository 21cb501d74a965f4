/* Problems as functions, for notebooks. */
#include <locale.h>
#include <stdio.h>
#include <stdlib.h>
#ifdef __APPLE__
#include <xlocale.h>
#endif

#include "harness/catalogue.h"
#include "harness/plugin/existing/client_library.h"

struct oa_client_problem {
    oa_arena arena;
    oa_probe probe;
    double *facts, *point;
};

static void collect_facts(oa_client_problem *self, const oa_problem *problem)
{
    const size_t dim = problem->dim;
    self->probe = oa_probe_new(&self->arena, problem);
    self->point = OA_NEW(&self->arena, double, dim);
    self->facts = OA_NEW(&self->arena, double, 3 * dim + 1);
    for (size_t j = 0; j < dim; j++) {
        self->facts[j] = problem->variables[j].lower;
        self->facts[dim + j] = problem->variables[j].upper;
        self->facts[2 * dim + j] = problem->best_x ? problem->best_x[j] : NAN;
    }
    self->facts[3 * dim] = problem->has_best ? problem->best_f : NAN;
}

/* The interpreter's locale may have a decimal comma, which specs do not. */
oa_client_problem *oa_client_find(const char *spec, char *message, size_t room)
{
    const locale_t plain = newlocale(LC_ALL_MASK, "C", (locale_t)0), before = uselocale(plain);
    oa_client_problem *self = calloc(1, sizeof *self);
    oa_error error = {.message = "out of memory"};
    const oa_problem *problem = self ? oa_find_problem(&self->arena, spec, &error) : NULL;

    uselocale(before);
    if (plain)
        freelocale(plain);
    if (problem) {
        collect_facts(self, problem);
        return self;
    }
    snprintf(message, room, "%s", error.message);
    oa_client_release(self);
    return NULL;
}

void oa_client_release(oa_client_problem *self)
{
    if (self)
        oa_arena_free(&self->arena);
    free(self);
}

const double *oa_client_describe(const oa_client_problem *self, size_t sizes[3])
{
    sizes[0] = self->probe.problem->dim;
    sizes[1] = self->probe.problem->objectives;
    sizes[2] = oa_constraint_count(self->probe.problem);
    return self->facts;
}

void oa_client_assess(oa_client_problem *self, const double *points, size_t count, double *values)
{
    const oa_problem *problem = self->probe.problem;
    for (size_t i = 0; i < count; i++) {
        for (size_t j = 0; j < problem->dim; j++)
            self->point[j] = oa_nearest_allowed(&problem->variables[j], *points++);
        oa_probe_at(&self->probe, self->point);
        for (size_t m = 0; m < problem->objectives; m++)
            *values++ = self->probe.batch.f[m];
        for (size_t k = 0; k < oa_constraint_count(problem); k++)
            *values++ = self->probe.batch.g[k];
        *values++ = self->probe.violation;
    }
}
