/* What every problem must do. */
#include "engine/isa.h"
#include "harness/registry.h"
#include "t/engine.h"

enum { POINTS = 203 };

static oa_batch random_batch(oa_arena *arena, const oa_problem *problem)
{
    const oa_batch batch = oa_sample_batch(arena, problem, POINTS, 1);
    oa_compute(problem, &batch);
    return batch;
}

static bool same_values(const double *a, const double *b, size_t count)
{
    bool same = true;
    for (size_t i = 0; i < count; i++)
        same =
            same && (a[i] == b[i] ? !signbit(a[i]) == !signbit(b[i]) : isnan(a[i]) && isnan(b[i]));
    return same;
}

/* The values of `expected`, bit for bit, on each instruction set and however the batch is cut. */
static const char *flaw_in_layouts(oa_arena *arena, const char *spec, oa_batch expected)
{
    static const size_t sizes[] = {1, 2, 3, 10, POINTS};
    for (oa_isa isa = OA_ISA_BASE; isa < OA_ISAS; isa++) {
        setenv("OPTARENA_ISA", oa_isa_name(isa), 1);
        const oa_problem *problem = problem_of(arena, spec);
        unsetenv("OPTARENA_ISA");
        const oa_batch again = oa_sample_batch(arena, problem, POINTS, 1);

        for (size_t first = 0, k = 0; first < POINTS; k++) {
            const size_t size = sizes[first < POINTS / 2 ? k % 4 : 4];
            oa_batch part = again;
            part.x += first * again.stride;
            part.f += first * problem->objectives;
            part.count = size < POINTS - first ? size : POINTS - first;
            oa_compute(problem, &part);
            first += part.count;
        }
        if (!same_values(again.f, expected.f, POINTS * problem->objectives))
            return oa_format(arena, "small batches give other values with %s", oa_isa_name(isa));
    }
    return NULL;
}

static const char *flaw_in_sample(oa_arena *arena, const char *spec, const oa_problem *problem)
{
    const oa_batch batch = random_batch(arena, problem);
    oa_probe probe = oa_probe_new(arena, problem);

    for (size_t i = 0; i < POINTS; i++) {
        oa_probe_at(&probe, batch.x + i * batch.stride);
        if (!same_values(probe.batch.f, batch.f + i * problem->objectives, problem->objectives))
            return "a point alone has another value than in a batch";
        if (problem->has_best && probe.violation == 0 && probe.batch.f[0] < problem->best_f)
            return "a random point beats the best known";
    }
    return flaw_in_layouts(arena, spec, batch);
}

static const char *flaw_in_best(oa_arena *arena, const oa_problem *problem)
{
    oa_probe probe = oa_probe_new(arena, problem);
    oa_probe_at(&probe, problem->best_x);
    for (size_t j = 0; j < problem->dim; j++) {
        const oa_variable *v = &problem->variables[j];
        const double x = problem->best_x[j];
        if (x < v->lower || x > v->upper || oa_nearest_allowed(v, x) != x)
            return "the best-known point is not allowed";
    }
    if (probe.violation > 0)
        return "the best-known point is infeasible";
    return fabs(probe.batch.f[0] - problem->best_f) <= 1e-9 * fmax(1, fabs(problem->best_f))
               ? NULL
               : oa_format(arena, "the best-known point gives %.17g", probe.batch.f[0]);
}

static const char *flaw_in(oa_arena *arena, const char *spec)
{
    const oa_problem *problem = problem_of(arena, spec);
    const char *flaw = problem->best_x ? flaw_in_best(arena, problem) : NULL;

    if (!problem->title || !(problem->notes || problem->source))
        return "no title or no description";
    if (!oa_same(problem_of(arena, problem->id)->id, problem->id))
        return "its canonical id names another problem";
    return flaw ? flaw : flaw_in_sample(arena, spec, problem);
}

static void check(const char *spec, const oa_param *params)
{
    oa_arena arena = {0};
    oa_error error;
    const oa_problem *outline = oa_outline_problem(&arena, spec, &error);
    if (outline && outline->stand_in)
        spec = oa_format(&arena, "%s:%s", spec, outline->stand_in);

    const char *flaw = flaw_in(&arena, spec);
    if (!flaw && oa_param_position(params, "shift") < oa_param_count(params))
        flaw = flaw_in(&arena, oa_format(&arena, "%s:shift=3", spec));
    /* A point alone may end anywhere in a vector. */
    static const int dims[] = {2, 8, 9, 10, 17, 20, 100};
    for (size_t d = 0; !flaw && d < OA_COUNT(dims); d++) {
        const char *resized = oa_format(&arena, "%s:dim=%d", spec, dims[d]);
        const oa_problem *problem = oa_find_problem(&arena, resized, &error);
        if (problem)
            flaw = flaw_in_layouts(&arena, resized, random_batch(&arena, problem));
    }
    ok(!flaw, "%s keeps the contract%s%s", spec, flaw ? ": " : "", flaw ? flaw : "");
    oa_arena_free(&arena);
}

int main(void)
{
    unsetenv("OPTARENA_ISA");
    for (size_t i = 0; oa_problem_at(i); i++)
        check(oa_problem_at(i)->id, oa_problem_at(i)->params);
    return done_testing();
}
