/* Parses each setting, and lays one set of settings over another. */
#include "harness/study/settings.h"

const char *const oa_setting_names[] = {"runs",       "evals",     "constraint-evals",
                                        "iterations", "seed",      "constraints",
                                        "tolerance",  "indicator", NULL};

bool oa_is_setting(const char *name)
{
    const oa_strings names = {(const char **)oa_setting_names, OA_COUNT(oa_setting_names) - 1};
    return oa_strings_find(names, name) < names.count;
}

static bool parse_tolerance(const char *text, double *tolerance, oa_error *error)
{
    return (oa_parse_number(text, tolerance) && *tolerance >= 0 && isfinite(*tolerance)) ||
           oa_refuse(error, "tolerance must be 0 or more, such as 1e-6, not \"%.100s\"", text);
}

/* "50000", or "10000D" for a budget for each variable. */
static bool parse_evals(oa_arena *arena, const char *text, oa_protocol *protocol, oa_error *error)
{
    protocol->evals_per_variable = oa_ends_with(text, "D") || oa_ends_with(text, "d");
    int length = (int)strlen(text) - protocol->evals_per_variable;
    while (protocol->evals_per_variable && length > 1 && strchr(" *", text[length - 1]))
        length--;
    return oa_parse_count(oa_format(arena, "%.*s", length, text), "evals", 1, OA_MOST_EVALS,
                          &protocol->budget.evals, error);
}

bool oa_set(oa_arena *arena, oa_settings *settings, const char *name, const char *value,
            oa_error *error)
{
    oa_protocol *protocol = &settings->protocol;

    if (oa_same(name, "runs"))
        return oa_parse_count(value, name, 1, OA_MOST_RUNS, &protocol->runs, error);
    if (oa_same(name, "seed")) {
        settings->has_seed = true;
        return oa_parse_count(value, name, 0, INT64_MAX, &protocol->seed, error);
    }
    if (oa_same(name, "constraints")) {
        settings->has_handling = true;
        return oa_parse_handling(arena, value, &protocol->handling, error);
    }
    if (oa_same(name, "tolerance")) {
        settings->has_tolerance = true;
        return parse_tolerance(value, &protocol->handling.tolerance, error);
    }
    if (oa_same(name, "indicator")) {
        settings->has_indicator = true;
        return oa_parse_indicator(value, &protocol->indicator, error);
    }
    if (oa_same(name, "evals"))
        return parse_evals(arena, value, protocol, error);
    uint64_t *limit = oa_same(name, "iterations") ? &protocol->budget.iterations
                                                  : &protocol->budget.constraint_evals;
    return oa_parse_count(value, name, 1, OA_MOST_EVALS, limit, error);
}

oa_protocol oa_default_protocol(void)
{
    return (oa_protocol){.runs = 30, .seed = 1, .budget.evals = 50000, .handling.kind = OA_RULES};
}

void oa_apply_settings(oa_protocol *protocol, const oa_settings *settings)
{
    const oa_protocol *given = &settings->protocol;
    if (given->runs)
        protocol->runs = given->runs;
    if (given->budget.evals || given->budget.constraint_evals || given->budget.iterations) {
        protocol->budget = given->budget;
        protocol->evals_per_variable = given->evals_per_variable;
    }
    if (settings->has_seed)
        protocol->seed = given->seed;
    if (settings->has_handling) {
        const double tolerance = protocol->handling.tolerance;
        protocol->handling = given->handling;
        protocol->handling.tolerance = tolerance;
    }
    if (settings->has_indicator)
        protocol->indicator = given->indicator;
    if (settings->has_tolerance)
        protocol->handling.tolerance = given->handling.tolerance;
}
