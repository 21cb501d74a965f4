/* optarena list: the built-in algorithms, problems, suites or papers. */
#include <stdlib.h>

#include "cli/describe.h"
#include "harness/registry.h"

static int by_text(const void *left, const void *right)
{
    return strcmp(*(const char *const *)left, *(const char *const *)right);
}

static bool list_algorithms(oa_arena *arena, json_t *list, oa_error *error)
{
    oa_strings ids = {0};
    for (size_t i = 0; oa_algorithm_at(i); i++)
        *OA_APPEND(arena, ids.items, ids.count) = oa_algorithm_at(i)->id;
    if (ids.items)
        qsort(ids.items, ids.count, sizeof *ids.items, by_text);
    for (size_t i = 0; i < ids.count; i++) {
        const oa_method *method = oa_find_method(arena, ids.items[i], error);
        if (!method)
            return false;
        json_array_append_new(list, cli_describe_method(arena, method));
    }
    return true;
}

static bool list_problems(oa_arena *arena, json_t *list, oa_error *error)
{
    const oa_problem *record;
    for (size_t i = 0; (record = oa_problem_at(i)); i++) {
        const oa_problem *problem = oa_outline_problem(arena, record->id, error);
        if (!problem)
            return false;
        json_array_append_new(list, cli_describe_problem(arena, record->id, problem, false));
    }
    return true;
}

static bool list_suites(oa_arena *arena, json_t *list, oa_error *error)
{
    (void)error;
    for (const oa_suite *suite = oa_suites; suite->id; suite++)
        json_array_append_new(list, cli_describe_suite(arena, suite));
    return true;
}

static bool list_papers(oa_arena *arena, json_t *list, oa_error *error)
{
    oa_strings ids;
    if (!oa_paper_ids(arena, &ids, error))
        return false;
    for (size_t i = 0; i < ids.count; i++) {
        json_t *paper = cli_describe_paper(arena, ids.items[i], error);
        if (!paper)
            return false;
        json_array_append_new(list, paper);
    }
    return true;
}

static const struct {
    const char *name;
    bool (*fill)(oa_arena *arena, json_t *list, oa_error *error);
} kinds[] = {
    {"algorithms", list_algorithms},
    {"problems", list_problems},
    {"suites", list_suites},
    {"papers", list_papers},
};

static long long count_of(const json_t *entry, const char *key)
{
    return json_integer_value(json_object_get(entry, key));
}

/* What sets an entry apart, such as "4 variables, 7 constraints". */
static const char *remarks(oa_arena *arena, const json_t *entry)
{
    const long long constraints = count_of(entry, "inequalities") + count_of(entry, "equalities");
    oa_text text = oa_text_new(arena);

    if (count_of(entry, "dim") > 0)
        oa_text_add(&text, ", %lld variables", count_of(entry, "dim"));
    if (count_of(entry, "objectives") > 1)
        oa_text_add(&text, ", %lld objectives", count_of(entry, "objectives"));
    if (constraints > 0)
        oa_text_add(&text, ", %lld constraint%s", constraints, constraints == 1 ? "" : "s");
    if (oa_same(cli_field(entry, "objectives"), "several"))
        oa_text_add(&text, ", several objectives");
    if (*cli_field(entry, "evidence"))
        oa_text_add(&text, ", evidence: %s", cli_field(entry, "evidence"));
    return text.length ? oa_format(arena, " (%s)", text.chars + 2) : "";
}

static void print_entries(oa_arena *arena, const json_t *list)
{
    size_t width = 0;
    for (size_t i = 0; i < json_array_size(list); i++) {
        const size_t length = strlen(cli_field(json_array_get(list, i), "id"));
        width = length > width ? length : width;
    }
    for (size_t i = 0; i < json_array_size(list); i++) {
        const json_t *entry = json_array_get(list, i);
        printf("%-*s  %s%s\n", (int)width, cli_field(entry, "id"), cli_field(entry, "title"),
               remarks(arena, entry));
    }
}

static bool list(cli_call *call, oa_error *error)
{
    oa_suggestion suggestion = {.typed = call->operands.items[0]};
    size_t kind = 0;
    bool json;

    if (!cli_wants_json(call, &json, error))
        return false;
    for (; kind < OA_COUNT(kinds) && !oa_same(kinds[kind].name, suggestion.typed); kind++)
        oa_suggest(&suggestion, kinds[kind].name);
    if (kind == OA_COUNT(kinds))
        return oa_refuse_unknown(error, "list", &suggestion, "See \"optarena list --help\".");

    json_t *entries = json_array();
    bool done = kinds[kind].fill(call->arena, entries, error);
    if (done && json)
        done = cli_print_json(json_incref(entries), error);
    else if (done)
        print_entries(call->arena, entries);
    json_decref(entries);
    return done;
}

CLI_COMMAND(list) = {
    .name = "list",
    .operands = "algorithms|problems|suites|papers",
    .summary = "List what is built in",
    .example = "optarena list algorithms",
    .least_operands = 1,
    .most_operands = 1,
    .options = {cli_format_options},
    .run = list,
};
