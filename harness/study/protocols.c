/* The table of protocols, and the problems, instances and dimensions that each stands for. */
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
