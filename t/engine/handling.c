/* What an algorithm sees of an infeasible point under each constraint handling. */
#include "harness/store/results.h"
#include "t/tap.h"

static oa_score seen;

static void objective(const double *x, size_t dim, double *f, const void *data)
{
    (void)x, (void)dim, (void)data;
    f[0] = 7;
}

/* Missed by 6 and by 2; the third is met. */
static void constraints(const double *x, size_t dim, double *g, const void *data)
{
    (void)x, (void)dim, (void)data;
    g[0] = 6;
    g[1] = 2;
    g[2] = -5;
}

static void look_once(oa_run *run)
{
    seen = oa_population_random(run, 1)->scores[0];
}

static const struct {
    const char *text;
    double unmet, cost;
} cases[] = {
    {"rules", 8, 7},
    {"rules:scales=3/0.5/1", 2 + 4, 7},
    {"deb:scales=3/0.5/1", 2 + 4, 7},
    {"penalty:weight=10", 0, 7 + 10 * (36 + 4)},
    {"penalty:weight=10:scales=3/0.5/1", 0, 7 + 10 * (4 + 16)},
    {"linear:weight=10", 0, 7 + 10 * 8},
    {"linear:weight=10:scales=3/0.5/1", 0, 7 + 10 * (2 + 4)},
};

int main(void)
{
    static const oa_variable variable = {.upper = 1};
    static const oa_problem problem = {"three",
                                       .dim = 1,
                                       .variables = &variable,
                                       .objectives = 1,
                                       .inequalities = 3,
                                       .objective = objective,
                                       .constraints = constraints};
    static const oa_algorithm algorithm = {.id = "once", .optimise = look_once};
    const oa_method method = {&algorithm};
    oa_arena arena = {0};
    oa_error error = {0};
    oa_job job = {&method, &problem, {1}};
    oa_result result;

    for (size_t i = 0; i < OA_COUNT(cases); i++) {
        require(oa_parse_handling(&arena, cases[i].text, &job.handling, &error) &&
                    oa_execute(&arena, &job, &result, &error),
                &error);
        ok(seen.unmet == cases[i].unmet && seen.cost == cases[i].cost && result.violation == 6,
           "%s steers by %g and %g, and reports the raw violation", cases[i].text, cases[i].unmet,
           cases[i].cost);
        ok(oa_same(oa_handling_text(&arena, job.handling), cases[i].text),
           "and is stored as written");
    }
    ok(!oa_parse_handling(&arena, "rules:scales=1/0", &job.handling, &error),
       "a scale of 0 is refused");
    oa_arena_free(&arena);
    return done_testing();
}
