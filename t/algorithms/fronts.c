/* Indicators on closed forms, dominance against brute force, and the multi-objective methods. */
#include "harness/store/indicator.h"
#include "t/engine.h"

static void test_indicators(void)
{
    const oa_front stairs = {(const double[]){1, 3, 2, 2, 3, 1, 3, 3, 0, 9}, 5, 2, 2};
    const oa_front corners = {(const double[]){0, 1, 1, 1, 0, 1, 1, 1, 0}, 3, 3, 3};
    const oa_front truth = {(const double[]){0, 0, 3, 8}, 2, 2, 2},
                   found = {(const double[]){3, 4}, 1, 2, 2};

    near(oa_hypervolume(stairs, (double[]){4, 4}), 6, 0,
         "a staircase, with a dominated point and one outside");
    near(oa_hypervolume(corners, (double[]){2, 2, 2}), 3 * 2 - 3 * 1 + 1, 0,
         "three boxes, by inclusion and exclusion");
    near(oa_igd(found, truth), (5 + 4) / 2.0, 0, "IGD");
    near(oa_igd_plus(found, truth), (5 + 0) / 2.0, 0, "IGD+ forgives being better");
    near(oa_root_sum_square_distance(found, truth), sqrt(41) / 2, 1e-15,
         "the Golden Eagle paper's Eq. 13");
    near(oa_all_pairs_distance(found, truth), sqrt(4.5), 1e-15, "and its all-pairs formula");
}

/* Coarse random objectives, so that there are ties. */
static void test_dominance(oa_run *run)
{
    enum { SIZE = 150 };
    const oa_population *members = oa_population_random(run, SIZE);
    oa_archive *archive = oa_archive_new(run);
    oa_score standing[SIZE];
    size_t distinct_best = 0;
    bool layered = true;

    for (size_t i = 0; i < SIZE; i++) {
        for (size_t m = 0; m < run->objectives; m++)
            oa_objectives(members, i)[m] = (double)oa_below(run, 20);
        oa_objectives(members, i)[1] += 19 - oa_objectives(members, i)[0];
        oa_archive_offer(run, archive, members, i);
    }
    oa_pareto_standing(run, members, standing);
    for (size_t i = 0; i < SIZE; i++) {
        double front = 0;
        bool repeated = false;
        for (size_t j = 0; j < SIZE; j++) {
            if (oa_compare(members, j, members, i) == OA_DOMINATES)
                front = fmax(front, standing[j].unmet + 1);
            repeated = repeated || (j < i && oa_compare(members, j, members, i) == OA_EQUAL);
        }
        layered = layered && standing[i].unmet == front;
        distinct_best += front == 0 && !repeated;
    }
    ok(layered, "%zu objectives: each member is one front behind its worst dominator",
       run->objectives);
    ok(archive->members.size == distinct_best, "and the archive holds the first front, once");
}

static void test_pareto_sets(oa_arena *arena)
{
    for (int number = 1; number <= 10; number++) {
        oa_probe probe = oa_probe_new(arena, problem_of(arena, oa_format(arena, "uf%d", number)));
        const double u = 0.25, v = 0.6, *f = probe.batch.f;
        double x[30] = {u, v};
        for (int j = number < 8 ? 2 : 3; j <= 30; j++) {
            const double angle = 6 * OA_PI * u + j * OA_PI / 30;
            x[j - 1] = number == 2 ? (0.3 * u * u * cos(4 * angle) + 0.6 * u) *
                                         (j % 2 ? cos(angle) : sin(angle))
                       : number == 3 ? pow(u, 0.5 + 1.5 * (j - 2) / 28)
                       : number >= 8 ? 2 * v * sin(2 * OA_PI * u + j * OA_PI / 30)
                                     : sin(angle);
        }
        oa_probe_at(&probe, x);
        const double on_front = number <= 3   ? sqrt(f[0]) + f[1]
                                : number == 4 ? f[0] * f[0] + f[1]
                                : number <= 7 ? f[0] + f[1]
                                : number == 9 ? f[0] + f[1] + f[2]
                                              : f[0] * f[0] + f[1] * f[1] + f[2] * f[2];
        near(on_front, 1, 1e-12, "a point of UF%d's Pareto set lies on its front", number);
    }
    for (int number = 1; number <= 7; number++) {
        oa_probe probe =
            oa_probe_new(arena, problem_of(arena, oa_format(arena, "dtlz%d:dim=4", number)));
        const double rest = number >= 6 ? 0 : 0.5, *f = probe.batch.f;
        oa_probe_at(&probe, (double[]){1.0 / 6, 0.5, rest, rest});
        near(number == 1   ? 2 * (f[0] + f[1] + f[2])
             : number == 7 ? f[2] / (6 - 1.0 / 3)
                           : f[0] * f[0] + f[1] * f[1] + f[2] * f[2],
             1, 1e-12, "and one of DTLZ%d's", number);
    }
}

/* Mohammadi-Balani et al. (2021), Table 11, within three of its deviations. */
static void test_published(oa_arena *arena, const char *name, double mean, double sd)
{
    const oa_job job = {
        method_of(arena, "mogeo"), problem_of(arena, name), {.iterations = 1000}, .seed = 1};
    const oa_result run = result_of(arena, job);
    near(oa_root_sum_square_distance(oa_found_front(&run, 2), oa_true_front(job.problem)), mean,
         3 * sd + 0.00005, "MOGEO on %s has the published %g", name, mean);
}

static void test_convergence(oa_arena *arena, const char *algorithm)
{
    oa_job job = {method_of(arena, algorithm),
                  problem_of(arena, "dtlz2:dim=10:objectives=2"),
                  {20000},
                  .seed = 1};
    const oa_result run = result_of(arena, job);
    job.method = method_of(arena, "random");
    const oa_result chance = result_of(arena, job);
    ok(run.front_size <= 100 && oa_measure_front(job.problem, OA_IGD, &run) <
                                    0.5 * oa_measure_front(job.problem, OA_IGD, &chance),
       "%s halves the IGD of a random search on DTLZ2, with at most 100 designs", algorithm);
}

/* The minima of Hasanoğlu's Eqs. 7.7 to 7.9 follow from the conditions of optimality. */
static void test_srn_front(oa_arena *arena)
{
    const oa_problem *srn = problem_of(arena, "srn");
    const double minima[] = {-0.125, 3.77143, 6.28619};
    for (int w = 0; w < 3; w++) {
        double least = INFINITY;
        for (const double *f = srn->front; f < srn->front + 2 * srn->front_size; f += 2)
            least = fmin(least, (0.5 + 0.1 * w) * f[0] + (0.5 - 0.1 * w) * f[1]);
        near(least, minima[w], 1e-3, "SRN's front holds the least weighted sum, %g", minima[w]);
    }
}

int main(void)
{
    oa_arena arena = {0};
    const oa_algorithm tester = {.id = "tester", .optimise = test_dominance};

    test_indicators();
    result_of(&arena, (oa_job){&(oa_method){&tester}, problem_of(&arena, "uf1"), {1000}});
    result_of(&arena, (oa_job){&(oa_method){&tester}, problem_of(&arena, "uf8"), {1000}});
    test_pareto_sets(&arena);
    test_published(&arena, "uf1", 0.004, 0.0004);
    test_published(&arena, "uf4", 0.0024, 0.0001);

    const oa_job job = {
        method_of(&arena, "nsga2"), problem_of(&arena, "dtlz2:objectives=2"), {25000}, .seed = 1};
    const oa_result run = result_of(&arena, job);
    near(oa_hypervolume(oa_found_front(&run, 2), (double[]){1, 1}), 1 - OA_PI / 4, 0.01,
         "NSGA-II covers the quarter circle of DTLZ2");
    for (size_t a = 0; a < 4; a++)
        test_convergence(&arena, (const char *[]){"mopso", "mogwo", "mossa", "moga2"}[a]);
    test_srn_front(&arena);
    oa_arena_free(&arena);
    return done_testing();
}
