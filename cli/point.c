/* Prints a point's values, margins and faults, as text or JSON. */
#include "cli/point.h"

typedef enum { ALLOWED, OUT_OF_BOUNDS, OFF_GRID } standing;

static standing standing_of(const oa_variable *variable, double x)
{
    if (!(x >= variable->lower && x <= variable->upper))
        return OUT_OF_BOUNDS;
    /* 0.3 is a multiple of 0.1, although 3 * 0.1 is not the same double. */
    return fabs(oa_nearest_allowed(variable, x) - x) <= 1e-15 * fabs(x) ? ALLOWED : OFF_GRID;
}

static size_t stray_count(const oa_probe *probe)
{
    size_t count = 0;
    for (size_t j = 0; j < probe->problem->dim; j++)
        count += standing_of(&probe->problem->variables[j], probe->batch.x[j]) != ALLOWED;
    return count;
}

/* The probe's last point is within its bounds, on its grid and within `tolerance` of feasible. */
static bool is_feasible(const oa_probe *probe, double tolerance)
{
    return probe->violation <= tolerance && stray_count(probe) == 0;
}

static json_t *stray_names(oa_arena *arena, const oa_probe *probe, standing wanted)
{
    json_t *names = json_array();
    for (size_t j = 0; j < probe->problem->dim; j++)
        if (standing_of(&probe->problem->variables[j], probe->batch.x[j]) == wanted)
            json_array_append_new(names, cli_json_text(oa_variable_name(arena, probe->problem, j)));
    return names;
}

json_t *cli_point_json(oa_arena *arena, const oa_probe *probe, double tolerance)
{
    const oa_problem *problem = probe->problem;
    const double *g = probe->batch.g;
    json_t *object = json_object();

    json_object_set_new(object, "f", cli_json_numbers(probe->batch.f, problem->objectives));
    json_object_set_new(object, "g", cli_json_numbers(g, problem->inequalities));
    json_object_set_new(
        object, "h", cli_json_numbers(g ? g + problem->inequalities : NULL, problem->equalities));
    json_object_set_new(object, "violation", cli_json_number(probe->violation));
    json_object_set_new(object, "feasible", json_boolean(is_feasible(probe, tolerance)));
    json_object_set_new(object, "out_of_bounds", stray_names(arena, probe, OUT_OF_BOUNDS));
    json_object_set_new(object, "off_grid", stray_names(arena, probe, OFF_GRID));
    return object;
}

typedef const char *namer(oa_arena *arena, const oa_problem *problem, size_t position);

static int widest_name(oa_arena *arena, const oa_problem *problem, namer *name, size_t count)
{
    size_t widest = 0;
    for (size_t i = 0; i < count; i++) {
        const size_t width = strlen(name(arena, problem, i));
        widest = width > widest ? width : widest;
    }
    return (int)widest;
}

void cli_print_variables(oa_arena *arena, const oa_problem *problem, const double *x)
{
    const int width = widest_name(arena, problem, oa_variable_name, problem->dim);
    for (size_t j = 0; j < problem->dim; j++) {
        const char *unit = problem->variables[j].unit;
        printf("  %-*s = %s%s%s\n", width, oa_variable_name(arena, problem, j),
               oa_number_text(arena, x[j]), unit && *unit ? " " : "", unit ? unit : "");
    }
}

static void print_strays(oa_arena *arena, const oa_probe *probe)
{
    for (size_t j = 0; j < probe->problem->dim; j++) {
        const oa_variable *variable = &probe->problem->variables[j];
        const char *name = oa_variable_name(arena, probe->problem, j);
        const double x = probe->batch.x[j];
        if (standing_of(variable, x) == OUT_OF_BOUNDS)
            printf("%s = %.15g is out of bounds: it must lie in [%.10g, %.10g]\n", name, x,
                   variable->lower, variable->upper);
        if (standing_of(variable, x) == OFF_GRID)
            printf("%s = %.15g is off the grid: the nearest allowed value is %.10g\n", name, x,
                   oa_nearest_allowed(variable, x));
    }
}

/* Returns how many are violated. */
static size_t print_constraints(oa_arena *arena, const oa_probe *probe, double tolerance)
{
    const oa_problem *problem = probe->problem;
    const size_t count = oa_constraint_count(problem);
    const int width = widest_name(arena, problem, oa_constraint_name, count);
    size_t violated = 0;

    if (count > 0)
        puts("Constraints, with the margin by which each is met:");
    for (size_t k = 0; k < count; k++) {
        const double excess = oa_excess(problem, probe->batch.g, k);
        const bool met = isfinite(excess) && excess <= tolerance;
        violated += !met;
        printf("  %-*s  %13.6g%s\n", width, oa_constraint_name(arena, problem, k), 0 - excess,
               met ? "" : "  VIOLATED");
    }
    return violated;
}

static void print_distance(oa_arena *arena, const oa_probe *probe, bool feasible)
{
    const oa_problem *problem = probe->problem;
    const double gap = probe->batch.f[0] - problem->best_f;
    if (!problem->has_best || problem->objectives > 1 || !isfinite(gap))
        return;

    printf("Best known: %.10g", problem->best_f);
    if (gap == 0) {
        puts("; this equals it");
        return;
    }
    printf("; this is %.3g%s %s it%s\n", fabs(gap),
           problem->best_f != 0 ? oa_format(arena, " (%.3g%%)", 100 * fabs(gap / problem->best_f))
                                : "",
           gap > 0 ? "above" : "below", gap < 0 && !feasible ? ", but infeasible" : "");
}

void cli_print_assessment(oa_arena *arena, const oa_probe *probe, double tolerance)
{
    const oa_problem *problem = probe->problem;
    const bool feasible = is_feasible(probe, tolerance);

    for (size_t m = 0; m < problem->objectives; m++)
        printf("%s = %s\n", oa_objective_name(arena, problem, m),
               oa_number_text(arena, probe->batch.f[m]));
    const size_t violated = print_constraints(arena, probe, tolerance);
    print_strays(arena, probe);
    if (!isfinite(probe->violation))
        puts("Infeasible: the formulas give no finite value here");
    else if (violated > 0)
        printf("Infeasible: %zu of %zu constraints violated, by up to %.3g (tolerance %g)\n",
               violated, oa_constraint_count(problem), probe->violation, tolerance);
    else if (!feasible)
        puts("Infeasible: not every variable has an allowed value");
    else if (oa_constraint_count(problem) > 0)
        printf("Feasible (tolerance %g)\n", tolerance);
    print_distance(arena, probe, feasible);
}
