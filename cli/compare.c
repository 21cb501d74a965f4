/* optarena compare: a study of one newcomer against baselines. */
#include "cli/study.h"
#include "harness/catalogue.h"
#include "harness/study/variants.h"

/* Names that --against takes besides those of algorithms. */
static const struct {
    const char *name, *members;
} sets[] = {
    {"baselines", "random,de,pso,cma-es,l-shade"},
    {"classic", "de,pso,ga"},
    {"papers", "rao-1,rao-2,rao-3,samp-rao-1,samp-rao-2,samp-rao-3,sga,pso-ga,geo"},
    {"pareto", "random,nsga2,mopso,mogeo"},
    {"popular", "gwo,woa,hho,sca,mpa,eo,sma"},
    {"winners", "l-shade,jso,lshade-spacma,l-srtde,bipop-cma-es"},
};

static oa_strings contestants(oa_arena *arena, const char *newcomer, const char *against)
{
    const oa_strings names = oa_split(arena, against, ",");
    oa_strings labels = {0};

    oa_strings_add_once(arena, &labels, newcomer);
    for (size_t i = 0; i < names.count; i++) {
        const char *list = names.items[i];
        for (size_t s = 0; s < OA_COUNT(sets); s++)
            list = oa_same(sets[s].name, names.items[i]) ? sets[s].members : list;
        const oa_strings members = oa_split(arena, list, ",");
        for (size_t m = 0; m < members.count; m++)
            oa_strings_add_once(arena, &labels, members.items[m]);
    }
    return labels;
}

/* A first problem that cannot be found is refused by the plan. */
static bool has_several_objectives(oa_arena *arena, const oa_request *request)
{
    oa_strings specs = {0};
    oa_error ignored;
    for (size_t i = 0; i < request->problems.labels.count; i++)
        oa_expand_problem(arena, request->problems.labels.items[i], &specs);
    const oa_problem *first =
        specs.count ? oa_outline_problem(arena, specs.items[0], &ignored) : NULL;
    return first && first->objectives > 1;
}

/* The newcomer first. A study file names plug-ins from its folder, and the command line from here.
 */
static bool list_algorithms(const cli_call *call, const char *newcomer, oa_request *request,
                            oa_error *error)
{
    oa_arena *arena = call->arena;
    const oa_strings listed = request->algorithms.labels;
    const char *against = cli_value(call, "against");
    oa_strings *labels = &request->algorithms.labels;

    if (!newcomer && listed.count == 0)
        return oa_refuse(error, "%s lists no algorithm; name one before it",
                         call->operands.items[0]);
    if (!newcomer)
        newcomer = request->control && oa_strings_find(listed, request->control) < listed.count &&
                           !cli_value(call, "control")
                       ? request->control
                       : listed.items[0];
    *labels = contestants(arena, newcomer, against ? against : "");
    for (size_t i = 0; !against && i < listed.count; i++)
        oa_strings_add_once(arena, labels, listed.items[i]);
    if (!against && labels->count == 1)
        *labels = contestants(arena, newcomer,
                              has_several_objectives(arena, request) ? "pareto" : "baselines");
    for (size_t i = 0; request->folder && i < labels->count; i++)
        if (oa_strings_find(listed, labels->items[i]) == listed.count)
            *OA_APPEND(arena, request->clauses, request->clause_count) =
                (oa_clause){labels->items[i], .use = labels->items[i]};
    request->control = request->control ? request->control : newcomer;
    return true;
}

static bool compare(cli_call *call, oa_error *error)
{
    oa_arena *arena = call->arena;
    const char *first = call->operands.items[0],
               *last = call->operands.items[call->operands.count - 1];
    const char *file = oa_ends_with(last, ".ini") ? last : NULL;
    oa_request request;
    oa_plan plan = {0};

    if (first != last && !file)
        return oa_refuse(
            error,
            "\"%.100s\" is no study file, whose name ends in .ini; list rivals with --against",
            last);
    if (!cli_read_request(call, file, &request, error) ||
        !oa_find_imported(arena, cli_output_folder(call), &plan, error))
        return false;
    if (!cli_value(call, "problems") && request.problems.labels.count == 0 && !request.protocol)
        request.problems.labels = oa_split(arena, "rao25", ",");
    if (!list_algorithms(call, first == file ? NULL : first, &request, error) ||
        !oa_plan_user_study(arena, &plan, &request, error))
        return false;

    const bool checks_bias =
        plan.tasks->method && plan.tasks->problem->objectives == 1 && !cli_value(call, "no-bias");
    return (!checks_bias ||
            cli_plan_bias(arena, &plan, (oa_strings){request.algorithms.labels.items, 1}, &request,
                          error)) &&
           cli_execute_plan(call, &plan, error);
}

static const cli_option options[] = {
    {"against", 0, "LIST", "algorithms and sets (baselines; for several objectives pareto)"},
    {"problems", 'p', "LIST", "problems and suites (rao25)"},
    {"runs", 0, "N", "seeded runs of each algorithm on each problem (30)"},
    {"no-bias", 0, NULL, "leave out the check for centre bias"},
    {0},
};

CLI_COMMAND(compare) = {
    .name = "compare",
    .operands = "[ALGORITHM] [STUDY.ini]",
    .summary = "Compare an algorithm or a plug-in with baselines",
    .details = "All get the same budget and seeds. After an edit only the plug-in runs again.\n"
               "The sets are baselines (random, de, pso, cma-es, l-shade), classic (de, pso, ga),\n"
               "papers (the six Rao algorithms, sga, pso-ga, geo), pareto (random, nsga2, mopso,\n"
               "mogeo), popular (gwo, woa, hho, sca, mpa, eo, sma) and winners (l-shade, jso,\n"
               "lshade-spacma, l-srtde, bipop-cma-es). Under --protocol cec2017 or cec2022,\n"
               "entries gives it a place among the real entries of that competition.\n"
               "A study file gives the rivals and problems; without ALGORITHM, its control or\n"
               "else its first algorithm is the newcomer.",
    .example = "optarena compare gwo -p rao25 --runs 10 --evals 10000 -o demo",
    .least_operands = 1,
    .most_operands = 2,
    .options = {options, cli_design_options, cli_protocol_options, cli_execution_options},
    .runs_plugins = true,
    .run = compare,
};
