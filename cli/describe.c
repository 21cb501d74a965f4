/* Builds the JSON object of an algorithm, a problem, a suite or a paper. */
#include "cli/describe.h"

#include "harness/evidence.h"

const char *cli_field(const json_t *object, const char *key)
{
    const char *text = json_string_value(json_object_get(object, key));
    return text ? text : "";
}

static json_t *describe(const char *kind, const char *id, const char *title, const char *source,
                        const char *notes)
{
    return json_pack("{so ss so so so}", "id", cli_json_text(id), "kind", kind, "title",
                     cli_json_text(title), "source", cli_json_text(source), "notes",
                     cli_json_text(notes));
}

static const char *range_text(oa_arena *arena, const oa_param *param)
{
    if (param->kind == OA_PARAM_CHOICE)
        return param->choices;
    if (param->kind == OA_PARAM_LIST)
        return "numbers between slashes";
    return oa_format(arena, "%s to %s", oa_number_text(arena, param->least),
                     oa_number_text(arena, param->most));
}

/* `given` may be NULL for the presets. */
static json_t *describe_params(oa_arena *arena, const oa_param *declared, const oa_params *given)
{
    json_t *list = json_array();
    for (size_t i = 0; i < oa_param_count(declared); i++) {
        const oa_param *param = &declared[i];
        json_array_append_new(
            list,
            json_pack(
                "{so so so so so}", "name", cli_json_text(param->name), "value",
                cli_json_text(oa_param_text(arena, param, given ? given->values[i] : param->preset,
                                            given ? given->lists[i] : NULL)),
                "default", cli_json_text(oa_param_text(arena, param, param->preset, NULL)), "range",
                cli_json_text(range_text(arena, param)), "help", cli_json_text(param->help)));
    }
    return list;
}

json_t *cli_describe_method(oa_arena *arena, const oa_method *method)
{
    const oa_algorithm *algorithm = method->algorithm;
    const unsigned traits = algorithm->traits;
    const oa_evidence evidence = oa_evidence_of(arena, method);
    json_t *object =
        describe("algorithm", algorithm->id, algorithm->title, algorithm->source, algorithm->notes);

    json_object_set_new(object, "objectives",
                        json_string(traits & OA_ANY_OBJECTIVES    ? "any"
                                    : traits & OA_MULTI_OBJECTIVE ? "several"
                                                                  : "one"));
    json_object_set_new(object, "reconstructed",
                        json_boolean(evidence == OA_EVIDENCE_RECONSTRUCTED));
    json_object_set_new(object, "evidence", cli_json_text(oa_evidence_name(evidence)));
    json_object_set_new(object, "evidence_meaning", cli_json_text(oa_evidence_meaning(evidence)));
    json_object_set_new(object, "revision", json_integer(algorithm->revision));
    json_object_set_new(object, "parameters",
                        describe_params(arena, algorithm->params, &method->params));
    return object;
}

static json_t *describe_variable(const char *name, const oa_variable *variable)
{
    static const char *const kinds[] = {
        [OA_CONTINUOUS] = "real", [OA_INTEGER] = "integer", [OA_SET] = "set"};
    json_t *object =
        json_pack("{so so ss so so}", "name", cli_json_text(name), "unit",
                  cli_json_text(variable->unit), "kind", kinds[variable->kind], "lower",
                  cli_json_number(variable->lower), "upper", cli_json_number(variable->upper));
    if (variable->kind == OA_INTEGER)
        json_object_set_new(object, "step", cli_json_number(oa_step_of(variable)));
    if (variable->kind == OA_SET)
        json_object_set_new(object, "values",
                            cli_json_numbers(variable->values, variable->value_count));
    return object;
}

static void add_details(oa_arena *arena, json_t *object, const oa_problem *problem)
{
    json_t *variables = json_array(), *objectives = json_array(), *constraints = json_array();

    for (size_t j = 0; j < problem->dim; j++)
        json_array_append_new(variables, describe_variable(oa_variable_name(arena, problem, j),
                                                           &problem->variables[j]));
    for (size_t m = 0; m < problem->objectives; m++)
        json_array_append_new(objectives, cli_json_text(oa_objective_name(arena, problem, m)));
    for (size_t k = 0; k < oa_constraint_count(problem); k++)
        json_array_append_new(constraints, cli_json_text(oa_constraint_name(arena, problem, k)));
    json_object_set_new(object, "variables", variables);
    json_object_set_new(object, "objective_names", objectives);
    json_object_set_new(object, "constraint_names", constraints);
    json_object_set_new(object, "equality_tolerance", cli_json_number(problem->equality_tolerance));
    json_object_set_new(object, "best_x",
                        problem->best_x ? cli_json_numbers(problem->best_x, problem->dim)
                                        : json_null());
    json_object_set_new(object, "parameters", describe_params(arena, problem->params, NULL));
}

json_t *cli_describe_problem(oa_arena *arena, const char *id, const oa_problem *problem, bool full)
{
    json_t *object = describe("problem", id, problem->title, problem->source, problem->notes);
    json_object_set_new(object, "spec", cli_json_text(problem->id));
    json_object_set_new(object, "dim", json_integer((json_int_t)problem->dim));
    json_object_set_new(object, "objectives", json_integer((json_int_t)problem->objectives));
    json_object_set_new(object, "inequalities", json_integer((json_int_t)problem->inequalities));
    json_object_set_new(object, "equalities", json_integer((json_int_t)problem->equalities));
    json_object_set_new(object, "best_known",
                        problem->has_best ? cli_json_number(problem->best_f) : json_null());
    if (full)
        add_details(arena, object, problem);
    return object;
}

json_t *cli_describe_suite(oa_arena *arena, const oa_suite *suite)
{
    json_t *object = describe("suite", suite->id, suite->title, suite->source, NULL);
    json_t *members = json_array();
    oa_strings ids = {0};

    oa_expand_problem(arena, suite->id, &ids);
    for (size_t i = 0; i < ids.count; i++)
        json_array_append_new(
            members, json_pack("{ss ss}", "id", ids.items[i], "spec", suite->members[i].spec));
    json_object_set_new(object, "members", members);
    return object;
}

json_t *cli_describe_paper(oa_arena *arena, const char *id, oa_error *error)
{
    oa_paper paper;
    if (!oa_load_paper(arena, id, &paper, error))
        return NULL;
    json_t *items = json_array();
    for (const oa_item *item = paper.items; item < paper.items + paper.item_count; item++)
        json_array_append_new(items,
                              json_pack("{ss ss ss sb}", "id", item->id, "title", item->title,
                                        "kind", item->kind->name, "long", item->only_under_all));
    json_t *errata = json_array();
    for (const oa_erratum *e = paper.errata; e < paper.errata + paper.erratum_count; e++)
        json_array_append_new(
            errata, json_pack("{ss ss ss ss ss ss?}", "table", e->table, "algorithm", e->algorithm,
                              "problem", e->problem, "statistic", e->statistic, "reason", e->reason,
                              "experiment", e->experiment ? e->experiment->id : NULL));
    return json_pack("{ss ss ss ss so so}", "id", id, "title", paper.title, "source",
                     oa_citation(arena, &paper), "folder", paper.folder, "items", items, "errata",
                     errata);
}
