/* The CEC 2017 compositions on lanes beside the same functions in plain scalar C. */
#include "bench/cec_scalar.h"
#include "bench/sample.h"

enum { DIM = 30, POPULATION = 50, POINTS = 10 * POPULATION, ROUNDS = 40 };

/* Prints the function's row and returns its ratio. */
static double measure(oa_arena *arena, const char *folder, size_t number)
{
    oa_error error;
    const oa_cec_function function = {&oa_cec2017, number};
    oa_cec_data data = oa_cec_generate(arena, function, DIM, 1);
    const oa_problem *problem = oa_find_problem(
        arena, oa_format(arena, "cec2017/F%zu:dim=%d:instance=%d", number, DIM, folder ? 0 : 1),
        &error);
    or_exit(problem && (!folder || oa_cec_read(arena, folder, function, DIM, &data, &error)),
            &error);

    const oa_batch sample = oa_sample_batch(arena, problem, POINTS, 1);
    const double alone = objective_ns(problem, sample, 1, ROUNDS);
    const double lanes = objective_ns(problem, sample, POPULATION, (size_t)10 * ROUNDS);
    const double start = processor_ns();
    double difference = 0;
    for (size_t i = 0; i < (size_t)ROUNDS * POINTS; i++) {
        const double value =
            scalar_composition(number, &data, sample.x + i % POINTS * sample.stride, DIM);
        difference = fmax(difference, fabs(value / sample.f[i % POINTS] - 1));
    }
    const double scalar = (processor_ns() - start) / (ROUNDS * POINTS);

    printf("F%-8zu %8.0f %8.0f %8.1f %12.0f %12.0e\n", number, lanes, scalar, scalar / lanes, alone,
           difference);
    return scalar / lanes;
}

int main(void)
{
    oa_arena arena = {0};
    const char *folder = oa_cec_folder(&arena, &oa_cec2017);
    double product = 1;

    printf("CEC 2017 in %d dimensions on %s data, ns a point, in batches of %d\n", DIM,
           folder ? "the official" : "seeded", POPULATION);
    printf("%-9s %8s %8s %8s %12s %12s\n", "function", "optarena", "scalar", "ratio", "one by one",
           "difference");
    for (size_t number = 21; number <= 30; number++)
        product *= measure(&arena, folder, number);
    printf("geometric mean of the ratios: %.1f\n", pow(product, 0.1));
    oa_arena_free(&arena);
    return 0;
}
