/* Random numbers, lane arithmetic and ordering, as an algorithm sees them. */
#include <gsl/gsl_cdf.h>
#include <gsl/gsl_randist.h>
#include <gsl/gsl_sort_double.h>

#include "engine/gate.h"
#include "engine/isa.h"
#include "optarena/gsl.h"
#include "t/engine.h"

extern const oa_kernels OA_EACH_ISA(, oa_kernels, );

enum { DRAWS = 20000 };

/* The first outputs of xoshiro256++ from the state 1, 2, 3, 4, as its reference code gives them. */
static void test_generator(void)
{
    static const uint64_t outputs[] = {41943041,
                                       58720359,
                                       3588806011781223,
                                       3591011842654386,
                                       9228616714210784205U,
                                       9973669472204895162U};
    const oa_kernels *const kernels[OA_ISAS] = {OA_EACH_ISA(&, oa_kernels, )};

    for (oa_isa isa = OA_ISA_BASE; isa <= oa_current_isa(); isa++) {
        oa_generator generator = {0};
        _Alignas(64) double out[OA_COUNT(outputs) * OA_LANES];
        bool same = true;
        for (size_t word = 0; word < 4; word++)
            generator.words[word][5] = word + 1;
        kernels[isa]->fill_uniform(&generator, out, OA_COUNT(out));
        for (size_t i = 0; i < OA_COUNT(outputs); i++)
            same = same && out[i * OA_LANES + 5] == ((double)(outputs[i] >> 12) + 0.5) * 0x1p-52;
        ok(same, "%s: a lane is xoshiro256++", oa_isa_name(isa));
    }
}

/* Kolmogorov and Smirnov's test at the 0.1% level. */
static bool uniform(double *values)
{
    double distance = 0;
    gsl_sort(values, 1, DRAWS);
    for (size_t i = 0; i < DRAWS; i++)
        distance = fmax(distance, fabs(values[i] - ((double)i + 0.5) / DRAWS));
    return distance < 1.95 / sqrt(DRAWS);
}

static void test_distributions(oa_run *run)
{
    double *values = oa_alloc(run, (size_t)4 * DRAWS, sizeof *values);
    double *in_rows = values + DRAWS, *normals = in_rows + DRAWS, *normal_rows = normals + DRAWS;
    for (size_t i = 0; i < DRAWS; i++) {
        values[i] = oa_uniform(run);
        in_rows[i] = oa_coords(oa_uniform_row(run))[i % run->dim];
        normals[i] = gsl_cdf_ugaussian_P(oa_normal(run));
        normal_rows[i] = gsl_cdf_ugaussian_P(oa_coords(oa_normal_row(run))[i % run->dim]);
    }
    ok(uniform(values) && uniform(in_rows), "uniform numbers are uniform");
    ok(uniform(normals) && uniform(normal_rows), "normal numbers are normal");

    bool kept = true;
    for (size_t i = 0; i < 100; i++) {
        const oa_vec *row = oa_uniform_row(run);
        const double first = oa_coords(row)[0];
        for (size_t k = 0; k < OA_ROWS_KEPT; k++)
            oa_uniform_row(run);
        kept = kept && oa_coords(row)[0] == first;
    }
    ok(kept, "a row outlasts the next %d", OA_ROWS_KEPT);
}

static void test_picks(oa_run *run)
{
    size_t counts[3][3] = {{0}}, order[3], picks[3];
    bool distinct = true, even = true;

    for (size_t i = 0; i < 9000; i++) {
        oa_others(run, 4, 2, picks, 3);
        distinct = distinct && (1U << picks[0] | 1U << picks[1] | 1U << picks[2]) == 0xb;
        oa_permute(run, order, 3);
        counts[order[0]][order[1]]++;
    }
    for (size_t first = 0; first < 3; first++)
        for (size_t second = 0; second < 3; second++)
            even = even &&
                   fabs((double)counts[first][second] - (first == second ? 0 : 1500)) < 4 * 35.4;
    ok(distinct, "three others of four are the three others");
    ok(even, "the six permutations of three come equally often, within four deviations");
}

static void test_ranking(oa_run *run)
{
    bool sorted = true;
    for (size_t size = 1; size < 600; size += 11) {
        const oa_population *members = oa_population_new(run, size);
        size_t *order = oa_order_new(run, size);
        for (size_t i = 0; i < size; i++) {
            const double whole = (double)oa_below(run, 7), u = oa_uniform(run);
            const double costs[] = {whole, u, pow(u, 200), whole > 1 ? u : (whole - 0.5) * INFINITY,
                                    (2 * u - 1) * 1.7e308};
            members->scores[i].unmet = size % 2 ? (double)oa_below(run, 2) : 0;
            members->scores[i].cost = costs[size % OA_COUNT(costs)];
        }
        oa_rank(run, members, order);
        for (size_t i = 1; i < size; i++) {
            const oa_score a = members->scores[order[i - 1]], b = members->scores[order[i]];
            sorted = sorted && (oa_better(a, b) || (!oa_better(b, a) && order[i - 1] < order[i]));
        }
        sorted = sorted && order[0] == oa_best(members) && order[size - 1] == oa_worst(members);
    }
    ok(sorted, "ranking is stable, and agrees with the best and the worst");
}

static void test_arithmetic(oa_run *run)
{
    const long double pi = 3.14159265358979323846264338327950288L;
    double error = 0;
    for (size_t i = 0; i < DRAWS; i++) {
        const double x = 40 * oa_uniform(run) - 20;
        const long double angle = pi * fmod(x, 2);
        error = fmax(error, (double)fabsl(oa_sin_pi(oa_all(x))[0] - sinl(angle)));
        error = fmax(error, (double)fabsl(oa_cos_2pi(oa_all(x))[0] - cosl(2 * angle)));
    }
    near(error, 0, 2e-15, "the inline sine and cosine agree with libm's in long double");

    const double n = (double)run->dim;
    near(oa_dot(run, run->position, run->position), (n - 1) * n * (2 * n - 1) / 6, 0,
         "a sum over a row leaves out the padding");
}

static void test_gsl(oa_run *run)
{
    enum { COUNT = 20000, FACES = 6 };
    gsl_rng *rng = oa_gsl_rng(run);

    oa_refill(run, OA_UNIFORMS);
    const double *ahead = run->streams[OA_UNIFORMS].next;
    const double first = gsl_rng_uniform(rng), second = oa_uniform(run);
    ok(first == ahead[0] && second == ahead[1], "GSL draws from the run's own stream");

    double sum = 0, faces[FACES] = {0}, chi_squared = 0;
    for (size_t i = 0; i < COUNT; i++) {
        sum += gsl_ran_gamma(rng, 4, 0.5);
        faces[gsl_rng_uniform_int(rng, FACES)]++;
    }
    for (size_t face = 0; face < FACES; face++)
        chi_squared += oa_square(faces[face] * FACES - COUNT) / (FACES * COUNT);
    near(sum / COUNT, 2, 4 / sqrt(COUNT), "its gamma variates have the mean of their law");
    ok(gsl_cdf_chisq_Q(chi_squared, FACES - 1) > 1e-4, "and its whole numbers are uniform");
}

static void inside_a_run(oa_run *run)
{
    test_distributions(run);
    test_picks(run);
    test_ranking(run);
    test_arithmetic(run);
    test_gsl(run);
    oa_population_random(run, 1);
}

int main(void)
{
    oa_arena arena = {0};
    const oa_algorithm tester = {.id = "tester", .optimise = inside_a_run};
    test_generator();
    result_of(&arena,
              (oa_job){&(oa_method){&tester}, problem_of(&arena, "sphere:dim=13"), {1}, .seed = 1});
    oa_arena_free(&arena);
    return done_testing();
}
