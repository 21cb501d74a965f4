/* What the reference rows cannot show of BBOB, the noisy function and the true fronts. */
#include "harness/store/indicator.h"
#include "t/engine.h"

static void test_bbob(oa_arena *arena)
{
    static const double minima[] = {79.48,   -209.88, -462.09, -462.09, -9.21,  35.9,
                                    92.94,   149.15,  123.83,  -54.94,  76.27,  -621.11,
                                    29.97,   -52.35,  1000,    71.35,   -16.94, -16.94,
                                    -102.55, -546.5,  40.78,   -1000,   6.87,   102.61};
    static const struct {
        int number;
        double f;
    } outside[] = {{4, 2228.2439232254},   {5, 110.79},
                   {7, 130.578820255064},  {16, 136.617994441005},
                   {17, 49.3862003448349}, {18, 61.6156091757718},
                   {21, 119.127773631682}, {22, -913.694222339643},
                   {23, 68.9183905031369}, {24, 50129.2708696102}};
    size_t wrong = 0;
    double gap = 0;

    for (size_t k = 0; k < OA_COUNT(minima); k++) {
        wrong += problem_of(arena, oa_format(arena, "bbob/f%zu", k + 1))->best_f != minima[k];
        for (size_t dim = 2; dim < 200; dim *= 7) {
            const oa_problem *problem = problem_of(
                arena, oa_format(arena, "bbob/f%zu:dim=%zu:instance=%zu", k + 1, dim, 100 + dim));
            const double error = fabs(value_at(arena, problem, problem->best_x) - problem->best_f);
            gap = error <= gap ? gap : error;
        }
    }
    ok(wrong == 0, "the first instances have COCO's minima");
    near(gap, 0, 1e-11, "other instances, in 2 to 98 dimensions, reach theirs");
    for (size_t i = 0; i < OA_COUNT(outside); i++)
        near(value_at(arena,
                      problem_of(arena, oa_format(arena, "bbob/f%d:dim=2", outside[i].number)),
                      (double[]){6, -7}) /
                 outside[i].f,
             1, 1e-11, "f%d has COCO's value outside the box", outside[i].number);

    const oa_problem *large = problem_of(arena, "bbob/f23:dim=250");
    ok(isfinite(value_at(arena, large, OA_NEW(arena, double, large->dim))),
       "Katsuura's product does not overflow");
}

/* In this box the quartic term vanishes, and the noise is all that is left. */
static void test_noise(oa_arena *arena)
{
    enum { RUNS = 400, EVALS = 9 };
    static const char spec[] = "classic23/F7:lower=-1e-9:upper=1e-9";
    const double *values = best_values(arena, "random", spec, EVALS, RUNS);
    const oa_summary lowest = oa_summarise(values, RUNS);

    near(lowest.mean, 1.0 / (EVALS + 1), 4 * 0.09 / sqrt(RUNS),
         "F7: the lowest of N uniform draws is 1/(N + 1) on average");
    near(lowest.sd, 0.09, 0.02, "and differs from run to run");
    ok(best_values(arena, "random", spec, EVALS, 3)[2] == values[2], "the seed fixes the noise");
    near(value_at(arena, problem_of(arena, "classic23/F7:dim=2"), (double[]){1, -1}), 3.5, 0.5,
         "which is added to sum i x^4");
}

static size_t dominated_by_a_margin(oa_front front, oa_front others)
{
    size_t count = 0;
    for (size_t i = 0; i < front.count; i++)
        for (size_t k = 0; k < others.count; k++) {
            size_t m = 0;
            while (m < front.objectives &&
                   oa_front_point(others, k)[m] < oa_front_point(front, i)[m] - 1e-4)
                m++;
            count += m == front.objectives;
        }
    return count;
}

/* Designs with the distance variables at their optimum: 0 in ZDT, and 0.35 of the range in WFG. */
static void test_front(const char *spec, size_t positions, double optimum, double nearness)
{
    enum { POINTS = 1500 };
    oa_arena arena = {0};
    const oa_problem *problem = problem_of(&arena, spec);
    const oa_batch batch = oa_sample_batch(&arena, problem, POINTS, 1);
    for (size_t i = 0; i < POINTS; i++)
        for (size_t j = positions; j < problem->dim; j++)
            ((double *)batch.x)[i * batch.stride + j] = optimum * problem->variables[j].upper;
    oa_compute(problem, &batch);

    const oa_front truth = oa_true_front(problem),
                   found = {batch.f, POINTS, problem->objectives, problem->objectives};
    ok(dominated_by_a_margin(truth, found) + dominated_by_a_margin(truth, truth) == 0,
       "%s: nothing dominates its true front", spec);
    near(oa_igd(found, truth), 0, nearness, "  and optimal designs come near all of it");
    oa_arena_free(&arena);
}

static void test_surface(oa_arena *arena, const char *spec, double radius, double growth,
                         bool plane)
{
    const oa_front truth = oa_true_front(problem_of(arena, spec));
    double worst = 0;
    size_t inner = 0;
    for (size_t i = 0; i < truth.count; i++) {
        double sum = 0, least = 1;
        for (size_t m = 0; m < truth.objectives; m++) {
            const double f = oa_front_point(truth, i)[m] / (radius + growth * (double)m);
            sum += plane ? f : f * f;
            least = fmin(least, f);
        }
        worst = fmax(worst, fabs(sum - 1));
        inner += least > 0.01;
    }
    ok(worst < 1e-12 && inner > 100,
       "%s: the true front lies on its surface, and not only at the edge", spec);
}

int main(void)
{
    oa_arena arena = {0};
    test_bbob(&arena);
    test_noise(&arena);
    for (const char *k = "12346"; *k; k++)
        test_front(oa_format(&arena, "zdt%c", *k), 1, 0, 0.01);
    for (int k = 2; k <= 7; k++)
        test_front(oa_format(&arena, "wfg%d:objectives=2:k=1:dim=3", k), 1, 0.35, 0.02);
    test_front("wfg2:k=2:dim=4", 2, 0.35, 0.15);
    test_front("dtlz2:objectives=5", 4, 0.5, 0.15);
    test_front("dtlz7:objectives=4", 3, 0, 0.15);
    test_surface(&arena, "wfg9", 2, 2, false);
    test_surface(&arena, "wfg4:objectives=8", 2, 2, false);
    test_surface(&arena, "dtlz1:objectives=10", 0.5, 0, true);
    oa_arena_free(&arena);
    return done_testing();
}
