/* A mixed-integer genetic algorithm with Laplace crossover and power mutation.
 * Deep, Singh, Kansal and Mohan (2009). */
#include "algorithms/operators/genetic.h"

/* Both parents move by the same Laplace-distributed multiple of their distance. */
static void cross(oa_run *run, oa_vec *const children[2], const oa_population *members,
                  const oa_vec *scale, double chance)
{
    const oa_vec *first = oa_row(members, oa_tournament(run, members, 3));
    const oa_vec *second = oa_row(members, oa_tournament(run, members, 3));
    const double crossed = oa_uniform(run) < chance;
    const oa_vec *u = oa_uniform_row(run);

    for (size_t b = 0; b < oa_blocks(run); b++) {
        const oa_vec beta = oa_times_sign(scale[b] * oa_log(1 - oa_abs(2 * u[b] - 1)), u[b] - 0.5);
        const oa_vec move = crossed * beta * oa_abs(first[b] - second[b]);
        children[0][b] = oa_clamped(run, b, first[b] + move);
        children[1][b] = oa_clamped(run, b, second[b] + move);
    }
}

static double mutated(oa_run *run, const oa_variable *variable, double x)
{
    const double share = oa_pow(oa_uniform(run), variable->kind == OA_CONTINUOUS ? 10.0 : 4.0);
    const bool down = x - variable->lower < oa_uniform(run) * (variable->upper - variable->lower);
    return x + share * ((down ? variable->lower : variable->upper) - x);
}

/* To the allowed value below or to the one above. */
static double truncated(const oa_variable *variable, double x, bool up)
{
    if (variable->kind == OA_INTEGER) {
        const double step = oa_step_of(variable);
        return step * (up ? ceil(x / step) : floor(x / step));
    }
    size_t above = 0;
    while (above + 1 < variable->value_count && variable->values[above] < x)
        above++;
    return variable->values[above - (!up && above > 0 && variable->values[above] > x)];
}

static void finish(oa_run *run, oa_vec *child, double mutation)
{
    const double *r = oa_coords(oa_uniform_row(run)), *coin = oa_coords(oa_uniform_row(run));
    double *x = oa_coords(child);
    for (size_t j = 0; j < run->dim; j++) {
        if (r[j] < mutation)
            x[j] = mutated(run, &run->variables[j], x[j]);
        if (run->variables[j].kind != OA_CONTINUOUS)
            x[j] = truncated(&run->variables[j], x[j], coin[j] < 0.5);
    }
    oa_clamp(run, child);
}

static void mi_lxpm(oa_run *run)
{
    const size_t size = oa_whole(run, "pop");
    const double crossover = oa_real(run, "crossover"), mutation = oa_real(run, "mutation");
    oa_lineage lineage = oa_lineage_random(run, size, (size + 19) / 20);
    oa_vec *scale = oa_row_new(run), *odd = oa_row_new(run);

    for (size_t j = 0; j < run->dim; j++)
        oa_coords(scale)[j] = run->variables[j].kind == OA_CONTINUOUS ? 0.15 : 0.35;
    for (size_t i = 0; i < size; i++)
        oa_snap(run, oa_row(lineage.members, i));
    while (oa_iterate(run)) {
        for (size_t i = lineage.elites; i < size; i += 2)
            cross(run,
                  (oa_vec *[]){oa_row(lineage.next, i),
                               i + 1 < size ? oa_row(lineage.next, i + 1) : odd},
                  lineage.members, scale, crossover);
        for (size_t i = lineage.elites; i < size; i++)
            finish(run, oa_row(lineage.next, i), mutation);
        oa_next_generation(run, &lineage);
    }
}

static const oa_param params[] = {
    OA_POP(100, 2),
    OA_REAL("crossover", 0.8, 0, 1, "probability that two parents are crossed"),
    OA_REAL("mutation", 0.005, 0, 1, "probability that a variable mutates"),
    {0},
};

OA_ALGORITHM(mi_lxpm) = {
    .id = "mi-lxpm",
    .title = "Mixed-integer genetic algorithm",
    .source = "K. Deep, K. P. Singh, M. L. Kansal and C. Mohan, \"A Real Coded Genetic Algorithm "
              "for Solving Integer and Mixed Integer Optimization Problems\", 2009",
    .notes = "Reconstructed without the paper. Tournaments have three entrants, and the best 5% "
             "survive. The crossover's scale is 0.15 for real and 0.35 for discrete variables; a "
             "mutation goes the share u^10 or u^4 of the way to a bound. Hasanoğlu (2019) ran "
             "MATLAB's closed version.",
    .traits = OA_RECONSTRUCTED,
    .params = params,
    .optimise = mi_lxpm,
};
