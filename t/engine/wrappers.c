/* Weighted sums and Boolean constraints, against the problems that they wrap. */
#include "t/engine.h"

enum { POINTS = 150 };

static oa_batch sample_of(oa_arena *arena, const oa_problem *problem)
{
    const oa_batch batch = oa_sample_batch(arena, problem, POINTS, 1);
    oa_compute(problem, &batch);
    return batch;
}

static void test_weights(oa_arena *arena, const char *spec)
{
    const oa_problem *inner = problem_of(arena, spec);
    const oa_problem *sum = problem_of(arena, oa_format(arena, "%s:weights=0.25/-2", spec));
    const oa_batch a = sample_of(arena, inner), b = sample_of(arena, sum);
    bool same = sum->objectives == 1 && !sum->front;

    for (size_t i = 0; i < POINTS; i++)
        same = same && b.f[i] == 0.25 * a.f[2 * i] - 2 * a.f[2 * i + 1];
    for (size_t k = 0; k < POINTS * oa_constraint_count(inner); k++)
        same = same && a.g[k] == b.g[k];
    ok(same, "%s with weights has the weighted sum and the same constraints", spec);
}

static void test_boolean(oa_arena *arena, const char *spec)
{
    const oa_problem *inner = problem_of(arena, spec);
    const oa_batch a = sample_of(arena, inner);
    const oa_batch b =
        sample_of(arena, problem_of(arena, oa_format(arena, "%s:boolean=yes", spec)));
    const size_t count = oa_constraint_count(inner);
    bool same = true;

    for (size_t k = 0; k < POINTS * count; k++)
        same = same && b.g[k] == (k % count < inner->inequalities
                                      ? a.g[k] > 0
                                      : fabs(a.g[k]) > inner->equality_tolerance);
    ok(same && a.f[0] == b.f[0], "%s with Boolean constraints has 1 just where one is violated",
       spec);
}

static bool refuses(oa_arena *arena, const char *spec, const char *words)
{
    oa_error error;
    return !oa_find_problem(arena, spec, &error) && strstr(error.message, words);
}

int main(void)
{
    oa_arena arena = {0};
    test_weights(&arena, "four-stage-gear.mo");
    test_weights(&arena, "uf3");
    test_boolean(&arena, "four-stage-gear.rc");
    test_boolean(&arena, "step-cone-pulley");

    is_text(problem_of(&arena, "hypercube:boolean=yes:dim=3")->id, "hypercube:dim=3:boolean=yes",
            "the wrapper is part of the id");
    is_text(problem_of(&arena, "srn:boolean=no")->id, "srn", "unless it does nothing");
    near(summary_of(&arena, "de", "srn:weights=0.6/0.4", 20000, 1).best, 3.77143, 1e-5,
         "DE finds the least weighted sum on SRN");
    near(value_at(&arena, problem_of(&arena, "cec2010/C14:dim=2"), (double[]){1, 0}), 901, 0,
         "C14 is Rosenbrock's function of x + 1");
    ok(refuses(&arena, "srn:weights=1/2/3", "one weight for each of its 2"), "weights must fit");
    ok(refuses(&arena, "sphere:boolean=yes", "no constraints"), "and so must Boolean constraints");
    oa_arena_free(&arena);
    return done_testing();
}
