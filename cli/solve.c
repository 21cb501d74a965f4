/* optarena solve */
#include <inttypes.h>

#include "cli/point.h"
#include "cli/study.h"
#include "harness/catalogue.h"
#include "harness/store/indicator.h"
#include "reports/study/history.h"

#define FOR_SEVERAL "nsga2"

static bool best_run(oa_arena *arena, const oa_task *task, oa_result *best, oa_error *error)
{
    for (uint64_t number = 1; number <= task->cell->protocol.runs; number++) {
        const oa_job job = oa_task_job(task, number);
        oa_result result;
        if (!oa_task_execute(arena, task, &job, number, &result, error))
            return false;
        if (number == 1 || oa_result_beats(&result, best))
            *best = result;
    }
    return true;
}

static json_t *front_json(const oa_cell *cell, const oa_result *result)
{
    json_t *front = json_array();
    for (size_t i = 0; i < result->front_size; i++) {
        const double *design = result->front + i * (cell->objectives + cell->dim);
        json_array_append_new(
            front, json_pack("{so so}", "f", cli_json_numbers(design, cell->objectives), "x",
                             cli_json_numbers(design + cell->objectives, cell->dim)));
    }
    return front;
}

static bool print_json(oa_arena *arena, const oa_cell *cell, const oa_result *result,
                       const oa_probe *probe, oa_error *error)
{
    json_t *object = cli_point_json(arena, probe, cell->protocol.handling.tolerance);
    json_t *variables = json_object();

    for (size_t j = 0; j < result->dim; j++)
        json_object_set_new(variables, oa_variable_name(arena, probe->problem, j),
                            cli_json_number(result->x[j]));
    json_object_set_new(object, "problem", cli_json_text(cell->problem));
    json_object_set_new(object, "algorithm", cli_json_text(cell->algorithm_spec));
    json_object_set_new(object, "run", json_integer((json_int_t)result->number));
    json_object_set_new(object, "seed", json_integer((json_int_t)result->seed));
    json_object_set_new(object, "best", cli_json_number(result->best));
    json_object_set_new(object, "x", cli_json_numbers(result->x, result->dim));
    json_object_set_new(object, "variables", variables);
    json_object_set_new(object, "evals", json_integer((json_int_t)result->spent.evals));
    json_object_set_new(object, "constraint_evals",
                        json_integer((json_int_t)result->spent.constraint_evals));
    json_object_set_new(object, "best_at", json_integer((json_int_t)result->best_at.evals));
    if (cell->objectives > 1)
        json_object_set_new(object, "front", front_json(cell, result));
    return cli_print_json(object, error);
}

static void print_front(oa_arena *arena, const oa_problem *problem, oa_indicator indicator,
                        const oa_result *result)
{
    const size_t width = problem->objectives + problem->dim;
    printf("A front of %zu designs; %s is %.10g%s.\n", result->front_size,
           oa_indicator_title(indicator), result->best,
           oa_indicator_caveat(indicator, problem->objectives));
    for (size_t k = 0; k < width; k++)
        printf("%s%c",
               k < problem->objectives ? oa_objective_name(arena, problem, k)
                                       : oa_variable_name(arena, problem, k - problem->objectives),
               k + 1 < width ? '\t' : '\n');
    for (size_t i = 0; i < result->front_size * width; i++)
        printf("%s%c", oa_number_text(arena, result->front[i]), (i + 1) % width ? '\t' : '\n');
}

static void print_text(oa_arena *arena, const oa_cell *cell, const oa_result *result,
                       const oa_probe *probe)
{
    printf("%s on %s, %s, seed %" PRIu64, cell->algorithm, cell->problem,
           oa_budget_text(arena, cell->protocol.budget), cell->protocol.seed);
    if (cell->protocol.runs > 1)
        printf(", best of %" PRIu64 " runs", cell->protocol.runs);
    putchar('\n');
    if (result->front_size > 0) {
        print_front(arena, probe->problem, cell->protocol.indicator, result);
        return;
    }
    if (!isfinite(result->violation)) {
        puts("No feasible point was found: none gave finite values.");
        return;
    }
    puts(result->feasible ? "Best point found:"
                          : "No feasible point was found; try more --evals or another algorithm. "
                            "The least infeasible:");
    cli_print_variables(arena, probe->problem, result->x);
    cli_print_assessment(arena, probe, cell->protocol.handling.tolerance);
}

static bool draw_history(cli_call *call, const oa_task *task, uint64_t number, oa_error *error)
{
    const char *folder = cli_value(call, "history"), *warning;
    const char *title =
        oa_format(call->arena, "%s on %s", task->cell->algorithm, task->cell->problem);
    oa_document *document = oa_document_new(call->arena, title);

    if (!oa_add_history_figure(document, "history", oa_format(call->arena, "%s.", title), task,
                               number, error))
        return false;
    oa_add_code(document, call->line);
    if (!oa_document_write(document, folder, &warning, error))
        return false;
    cli_notice("%s", warning
                         ? warning
                         : oa_format(call->arena, "the search is drawn in %s/index.html", folder));
    return true;
}

static bool solve(cli_call *call, oa_error *error)
{
    const oa_problem *problem = oa_find_problem(call->arena, call->operands.items[0], error);
    if (!problem)
        return false;
    const char *usual = problem->objectives > 1 ? FOR_SEVERAL : OA_DEFAULT_ALGORITHM;
    const char *algorithm = cli_value(call, "algorithm") ? cli_value(call, "algorithm") : usual;
    oa_request request = {.algorithms.labels = {&algorithm, 1},
                          .problems.labels = call->operands,
                          .settings.protocol.runs = 1};
    oa_plan plan = {0};
    oa_result result = {0};
    bool json;

    if (!cli_wants_json(call, &json, error) ||
        !cli_read_settings(call, &request.overrides, error) ||
        !oa_plan_add(call->arena, &plan, "", &request, error))
        return false;
    if (!best_run(call->arena, plan.tasks, &result, error) ||
        (cli_value(call, "history") && !draw_history(call, plan.tasks, result.number, error)))
        return false;

    oa_probe probe = oa_probe_new(call->arena, plan.tasks->problem);
    probe.violation = INFINITY;
    for (size_t m = 0; m < probe.problem->objectives; m++)
        probe.batch.f[m] = INFINITY;
    if (isfinite(result.violation))
        oa_probe_at(&probe, result.x);
    oa_probe_end(&probe);
    if (json)
        return print_json(call->arena, plan.tasks->cell, &result, &probe, error);
    print_text(call->arena, plan.tasks->cell, &result, &probe);
    return true;
}

static const cli_option options[] = {
    {"algorithm", 'a', "ALGORITHM",
     "with any parameters (" OA_DEFAULT_ALGORITHM "; for several objectives " FOR_SEVERAL ")"},
    {"runs", 0, "N", "keep the best of this many runs (1)"},
    {"history", 0, "DIR", "draw the search, and a landscape of two variables"},
    {0},
};

CLI_COMMAND(solve) = {
    .name = "solve",
    .operands = "PROBLEM",
    .summary = "Minimise one problem and print the best point",
    .example = "optarena solve rastrigin:dim=5 -a de:pop=30 --evals 20000",
    .least_operands = 1,
    .most_operands = 1,
    .options = {options, cli_protocol_options, cli_format_options},
    .runs_plugins = true,
    .run = solve,
};
