/* The table of protocols, and the comparison of a study with one. */
#include "harness/study/protocols.h"

#include <inttypes.h>
#include <stdlib.h>

#include "harness/catalogue.h"

static uint64_t ten_thousand_each(size_t dim)
{
    return 10000 * (uint64_t)dim;
}

static uint64_t cec2022_budget(size_t dim)
{
    return dim <= 10 ? 200000 : 1000000;
}

/* 30 agents for 500 iterations. */
static uint64_t classic_budget(size_t dim)
{
    (void)dim;
    return 15000;
}

/* clang-format off */
static const oa_suite_protocol protocols[] = {
    {"cec2014", "CEC 2014", NULL, {10, 30, 50, 100}, 51, ten_thousand_each,
     .stops = true, .has_errors = true,
     .groups = {{3, "Unimodal"}, {16, "Simple multimodal"}, {22, "Hybrid"}, {30, "Composition"}}},
    {"cec2017", "CEC 2017", "cec2017/F2", {10, 30, 50, 100}, 51, ten_thousand_each,
     .stops = true, .has_errors = true, .has_entries = true,
     .groups = {{3, "Unimodal"}, {10, "Simple multimodal"}, {20, "Hybrid"}, {30, "Composition"}}},
    {"cec2022", "CEC 2022", NULL, {10, 20}, 30, cec2022_budget,
     .stops = true, .has_errors = true, .has_entries = true, .schedule = OA_POWER_SCHEDULE,
     .groups = {{1, "Unimodal"}, {5, "Basic"}, {8, "Hybrid"}, {12, "Composition"}}},
    /* BBOB leaves the budget free, and makes 40 variables optional. */
    {"bbob", "BBOB", NULL, {2, 3, 5, 10, 20}, 15, ten_thousand_each,
     .stops = true, .has_errors = true, .instances = true,
     .groups = {{5, "Separable"}, {9, "Moderate conditioning"}, {14, "High conditioning"},
                {19, "Multimodal, global structure"}, {24, "Multimodal, weak structure"}}},
    {"classic23", "the classic 23 functions", NULL, {30}, 30, classic_budget,
     .groups = {{7, "Unimodal"}, {13, "Multimodal"}, {23, "Multimodal, fixed size"}}},
};
/* clang-format on */

const oa_suite_protocol *oa_protocol_named(const char *id)
{
    for (size_t i = 0; id && i < OA_COUNT(protocols); i++)
        if (oa_same(protocols[i].id, id))
            return &protocols[i];
    return NULL;
}

const oa_suite_protocol *oa_find_protocol(const char *id, oa_error *error)
{
    const oa_suite_protocol *found = oa_protocol_named(id);
    oa_suggestion suggestion = {.typed = id};
    for (size_t i = 0; i < OA_COUNT(protocols); i++)
        oa_suggest(&suggestion, protocols[i].id);
    if (!found)
        oa_error_unknown(error, "protocol", &suggestion, "The choices are " OA_PROTOCOL_NAMES ".");
    return found;
}

const oa_suite_protocol *oa_protocol_of_problem(const char *spec)
{
    for (size_t i = 0; spec && i < OA_COUNT(protocols); i++) {
        const size_t length = strlen(protocols[i].id);
        if (strncmp(spec, protocols[i].id, length) != 0 || spec[length] != '/' || !spec[length + 1])
            continue;
        const char *number = spec + length + 2;
        const size_t digits = strspn(number, "0123456789");
        if (digits > 0 && digits == strcspn(number, ":"))
            return &protocols[i];
    }
    return NULL;
}

size_t oa_function_number(const char *spec)
{
    return oa_protocol_of_problem(spec) ? strtoul(strchr(spec, '/') + 2, NULL, 10) : 0;
}

const oa_function_group *oa_group_of_problem(const char *spec)
{
    const oa_suite_protocol *protocol = oa_protocol_of_problem(spec);
    for (size_t g = 0; protocol && g < OA_COUNT(protocol->groups); g++)
        if (oa_function_number(spec) <= protocol->groups[g].last)
            return &protocol->groups[g];
    return NULL;
}

oa_strings oa_protocol_problems(oa_arena *arena, const oa_suite_protocol *protocol)
{
    oa_strings members = {0}, kept = {0};
    oa_expand_problem(arena, protocol->id, &members);
    for (size_t i = 0; i < members.count; i++)
        if (!protocol->dropped || !oa_same(members.items[i], protocol->dropped))
            *OA_APPEND(arena, kept.items, kept.count) = members.items[i];
    return kept;
}

uint64_t oa_instance_of_run(uint64_t number)
{
    return number <= 5 ? number : number + 95;
}

uint64_t oa_instance_of(oa_arena *arena, const oa_cell *cell, uint64_t number)
{
    const char *named = oa_spec_value(arena, cell->problem_spec, "instance");
    return cell->protocol.instances ? oa_instance_of_run(number)
           : named                  ? strtoull(named, NULL, 10)
                                    : 1;
}

/* What follows "name=", or NULL for a setting of another name. */
static const char *value_in(const char *setting, const char *name)
{
    const size_t length = strcspn(setting, "= ");
    return length == strlen(name) && strncmp(setting, name, length) == 0
               ? setting + length + strspn(setting + length, "= ")
               : NULL;
}

const char *oa_spec_value(oa_arena *arena, const char *spec, const char *name)
{
    const oa_strings settings = oa_parse_spec(arena, spec).settings;
    for (size_t i = settings.count; i-- > 0;)
        if (value_in(settings.items[i], name))
            return value_in(settings.items[i], name);
    return NULL;
}

const char *oa_spec_without(oa_arena *arena, const char *spec, const char *name)
{
    if (!oa_spec_value(arena, spec, name))
        return spec;
    const oa_spec parts = oa_parse_spec(arena, spec);
    const char *text = parts.id;
    for (size_t i = 0; i < parts.settings.count; i++)
        if (!value_in(parts.settings.items[i], name))
            text = oa_format(arena, "%s:%s", text, parts.settings.items[i]);
    return text;
}

const char *oa_spec_in(oa_arena *arena, const char *spec, size_t dim)
{
    return oa_format(arena, "%s:dim=%zu", oa_spec_without(arena, spec, "dim"), dim);
}

oa_dims oa_protocol_dims(const oa_suite_protocol *protocol)
{
    oa_dims dims = {(size_t *)protocol->dims};
    while (dims.items[dims.count])
        dims.count++;
    return dims;
}

oa_dims oa_study_dims(oa_arena *arena, const oa_study *study)
{
    oa_dims dims = {0};
    for (size_t last = 0;;) {
        size_t next = SIZE_MAX;
        for (size_t p = 0; p < study->problems.count; p++) {
            const size_t dim = oa_cell_at(study, 0, p)->dim;
            next = dim > last && dim < next ? dim : next;
        }
        if (next == SIZE_MAX)
            return dims;
        *OA_APPEND(arena, dims.items, dims.count) = last = next;
    }
}

/* By labels, so that a suite that has one function in two sizes does not count. */
bool oa_varies_dimension(oa_arena *arena, const oa_study *study)
{
    oa_strings labels = {0};
    for (size_t p = 0; p < study->problems.count; p++)
        oa_strings_add_once(arena, &labels,
                            oa_spec_without(arena, oa_labelled(study)->problems.items[p], "dim"));
    return labels.count < study->problems.count;
}

static bool has_dim(const oa_suite_protocol *protocol, size_t dim)
{
    const size_t *listed = protocol->dims;
    while (*listed && *listed != dim)
        listed++;
    return *listed != 0;
}

/* The member of the protocol's suite that the cell solves, unchanged but for its size; or NULL. */
static const char *member_of(oa_arena *arena, const oa_suite_protocol *protocol,
                             const oa_cell *cell)
{
    const char *spec = oa_spec_without(arena, cell->problem_spec, "dim");
    for (const oa_suite_member *member = oa_suite_named(protocol->id)->members; member->spec;
         member++)
        if (oa_same(member->spec, spec))
            return member->name ? oa_format(arena, "%s/%s", protocol->id, member->name) : spec;
    return NULL;
}

/* Of the cells of one algorithm: the first example of each kind of departure, or NULL. */
typedef struct {
    const char *problem, *missing, *dim, *runs, *budget, *rules;
} examples;

static void check_cell(oa_arena *arena, const oa_suite_protocol *protocol, const oa_cell *cell,
                       examples *found)
{
    const oa_protocol *taken = &cell->protocol;
    const oa_budget budget = {.evals = protocol->budget(cell->dim)};

    if (!member_of(arena, protocol, cell))
        found->problem = oa_format(arena, "%s, which is not one of its problems (--problems)",
                                   cell->problem_spec);
    else if ((protocol->dims[1] || oa_spec_value(arena, cell->problem, "dim")) &&
             !has_dim(protocol, cell->dim))
        found->dim = oa_format(arena, "%zu variables, which it does not use (--dims)", cell->dim);
    if (taken->runs != protocol->runs)
        found->runs = oa_format(arena, "%" PRIu64 " run%s instead of %" PRIu64 " (--runs)",
                                taken->runs, taken->runs == 1 ? "" : "s", protocol->runs);
    if (memcmp(&taken->budget, &budget, sizeof budget) != 0)
        found->budget =
            oa_format(arena, "a budget of %s instead of %s at D = %zu (--%s)",
                      oa_budget_text(arena, taken->budget), oa_budget_text(arena, budget),
                      cell->dim, taken->budget.iterations ? "iterations" : "evals");
    if (!oa_is_imported(cell) && protocol->stops && !isnan(cell->best_known) &&
        taken->stop_error != OA_SOLVED_ERROR)
        found->rules = "runs that do not stop at the target (no --protocol)";
}

/* The first of the protocol's problems that the study lacks in a dimension that it has. */
static const char *first_missing(oa_arena *arena, const oa_suite_protocol *protocol,
                                 const oa_study *study)
{
    const oa_strings wanted = oa_protocol_problems(arena, protocol);
    const oa_dims dims = oa_study_dims(arena, study);
    const bool one_size = protocol->dims[1] == 0; /* some of its problems have a fixed size */
    const char **members = OA_NEW(arena, const char *, study->problems.count);

    for (size_t p = 0; p < study->problems.count; p++)
        members[p] = member_of(arena, protocol, oa_cell_at(study, 0, p));
    for (size_t d = 0; d < dims.count; d++)
        for (size_t w = 0; w < wanted.count; w++) {
            bool present = false;
            for (size_t p = 0; !present && p < study->problems.count; p++)
                present = (one_size || oa_cell_at(study, 0, p)->dim == dims.items[d]) &&
                          members[p] && oa_same(members[p], wanted.items[w]);
            if (!present)
                return oa_format(arena, "only some of its problems, without %s (--problems)",
                                 wanted.items[w]);
        }
    return NULL;
}

oa_strings oa_departures(oa_arena *arena, const oa_suite_protocol *protocol, const oa_study *study,
                         size_t algorithm)
{
    study = oa_labelled(study);
    examples found = {.missing = first_missing(arena, protocol, study)};
    oa_strings list = {0};

    for (size_t p = study->problems.count; p-- > 0;)
        check_cell(arena, protocol, oa_cell_at(study, algorithm, p), &found);
    const char *const kinds[] = {found.problem, found.missing, found.dim,
                                 found.runs,    found.budget,  found.rules};
    for (size_t i = 0; i < OA_COUNT(kinds); i++)
        if (kinds[i])
            *OA_APPEND(arena, list.items, list.count) = kinds[i];
    return list;
}

const char *oa_omitted_dims(oa_arena *arena, const oa_suite_protocol *protocol,
                            const oa_study *study)
{
    oa_text omitted = oa_text_new(arena);
    for (const size_t *dim = protocol->dims; *dim; dim++) {
        bool present = false;
        for (size_t p = 0; p < study->problems.count; p++)
            present = present || oa_cell_at(study, 0, p)->dim == *dim;
        if (!present)
            oa_text_add(&omitted, "%s%zu", omitted.length ? ", " : "", *dim);
    }
    return omitted.length ? omitted.chars : NULL;
}
