/* optarena eval */
#include <stdlib.h>

#include "cli/point.h"
#include "cli/study.h"
#include "harness/catalogue.h"
#include "harness/input/textfile.h"

typedef struct {
    const char *name;
    oa_probe probe;
    double tolerance;
    bool json;
} evaluator;

static bool refuse_count(oa_arena *arena, const evaluator *self, size_t given, oa_error *error)
{
    const oa_problem *problem = self->probe.problem;
    oa_text advice = oa_text_new(arena);

    if (given > 0 && oa_param_position(problem->params, "dim") < oa_param_count(problem->params))
        oa_text_add(&advice, "Did you mean \"%s:dim=%zu\"?", oa_parse_spec(arena, self->name).id,
                    given);
    else
        oa_text_add(&advice, "\"optarena info %s\" lists them.", self->name);
    return oa_refuse(error, "%s has %zu variables, but %zu %s given. %s", self->name, problem->dim,
                     given, given == 1 ? "value was" : "values were", advice.chars);
}

/* Blanks or semicolons part the values. Commas do too, unless they could be decimal commas. */
static bool read_point(oa_arena *arena, const evaluator *self, const char *line, double *x,
                       oa_error *error)
{
    const oa_strings words = oa_split(arena, line, " \t;");
    const oa_strings values = oa_split(arena, line, " \t;,");
    const size_t dim = self->probe.problem->dim;

    for (size_t i = 0; i < words.count && (words.count > 1 || dim == 1); i++)
        if (oa_split(arena, words.items[i], ",").count > 1)
            return oa_refuse(error,
                             "\"%.100s\" could be one value or two; write decimals with a "
                             "point",
                             words.items[i]);
    for (size_t j = 0; j < values.count; j++) {
        double value;
        if (!oa_parse_number(values.items[j], &value) || !isfinite(value))
            return oa_refuse(error, "value %zu, \"%.100s\", is not a finite number", j + 1,
                             values.items[j]);
        if (j < dim)
            x[j] = value;
    }
    return values.count == dim || refuse_count(arena, self, values.count, error);
}

static bool evaluate_line(evaluator *self, const char *line, oa_error *error)
{
    oa_arena arena = {0};
    double *x = OA_NEW(&arena, double, self->probe.problem->dim);
    bool done = read_point(&arena, self, line, x, error);

    if (done) {
        oa_probe_at(&self->probe, x);
        if (self->json)
            done = cli_print_json(cli_point_json(&arena, &self->probe, self->tolerance), error);
        else
            cli_print_assessment(&arena, &self->probe, self->tolerance);
    }
    oa_arena_free(&arena);
    return done;
}

static bool evaluate_input(oa_arena *arena, evaluator *self, oa_error *error)
{
    char *rest, *line;
    size_t points = 0;

    if (!oa_textfile_read(arena, "-", &rest, error))
        return false;
    for (size_t number = 1; (line = oa_next_line(&rest)); number++) {
        line = oa_trim(line);
        if (!*line || *line == '#')
            continue;
        if (points++ > 0 && !self->json)
            putchar('\n');
        if (!evaluate_line(self, line, error))
            return oa_error_at(error, "%s:%zu", oa_textfile_name("-"), number);
    }
    return points > 0 || oa_refuse(error, "no point was given; put its values after the problem, "
                                          "or one point a line on standard input");
}

static bool eval(cli_call *call, oa_error *error)
{
    evaluator self = {.name = call->operands.items[0]};
    oa_settings settings = {0};
    const oa_problem *problem = oa_find_problem(call->arena, self.name, error);

    if (!problem || !cli_wants_json(call, &self.json, error) ||
        !cli_read_settings(call, &settings, error))
        return false;
    self.probe = oa_probe_new(call->arena, problem);
    self.tolerance = settings.protocol.handling.tolerance;

    oa_text line = oa_text_new(call->arena);
    for (size_t i = 1; i < call->operands.count; i++)
        oa_text_add(&line, "%s ", call->operands.items[i]);
    const bool done = line.length ? evaluate_line(&self, line.chars, error)
                                  : evaluate_input(call->arena, &self, error);
    oa_probe_end(&self.probe);
    return done;
}

static const cli_option options[] = {
    {"tolerance", 0, "T", "by how much a feasible point may miss a constraint (0)"},
    {0},
};

CLI_COMMAND(eval) = {
    .name = "eval",
    .operands = "PROBLEM [X...]",
    .summary = "Evaluate a point: objective, constraints and feasibility",
    .details = "With no X, reads one point a line from standard input. A point is evaluated as it\n"
               "is given; one that is out of bounds or off the grid is called infeasible.",
    .example = "optarena eval rosenbrock:dim=3 1 -1 0.5",
    .least_operands = 1,
    .most_operands = SIZE_MAX,
    .options = {options, cli_format_options},
    .run = eval,
};
