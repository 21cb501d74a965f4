/* Parses a spec's parameters, checks their ranges, and writes them back as text. */
#include "engine/params.h"

#include <math.h>

oa_spec oa_parse_spec(oa_arena *arena, const char *text)
{
    const oa_strings parts = oa_split(arena, text, ":");
    if (parts.count == 0)
        return (oa_spec){.id = ""};
    return (oa_spec){parts.items[0], {parts.items + 1, parts.count - 1}};
}

size_t oa_param_count(const oa_param *declared)
{
    size_t count = 0;
    while (declared && declared[count].name)
        count++;
    return count;
}

size_t oa_param_position(const oa_param *declared, const char *name)
{
    size_t i = 0;
    while (declared && declared[i].name && !oa_same(declared[i].name, name))
        i++;
    return i;
}

double oa_params_get(const oa_params *params, const char *name)
{
    const size_t i = oa_param_position(params->declared, name);
    return i < oa_param_count(params->declared) ? params->values[i] : NAN;
}

const double *oa_params_list(const oa_params *params, const char *name)
{
    const size_t i = oa_param_position(params->declared, name);
    return i < oa_param_count(params->declared) ? params->lists[i] : NULL;
}

double oa_params_resolve(oa_params *params, const char *name, double fallback)
{
    const size_t i = oa_param_position(params->declared, name);
    if (i == oa_param_count(params->declared))
        return fallback;
    if (isnan(params->values[i]))
        params->values[i] = fallback;
    return params->values[i];
}

static bool read_choice(oa_arena *arena, const oa_param *param, const char *text, double *value,
                        oa_error *error)
{
    const oa_strings choices = oa_split(arena, param->choices, "|");
    oa_suggestion suggestion = {.typed = text};

    for (size_t i = 0; i < choices.count; i++) {
        if (oa_same(choices.items[i], text)) {
            *value = (double)i;
            return true;
        }
        oa_suggest(&suggestion, choices.items[i]);
    }
    return oa_refuse_unknown(error, param->name, &suggestion,
                             oa_format(arena, "It takes %s.", param->choices));
}

static bool read_value(oa_arena *arena, const oa_param *param, const char *text, double *value,
                       oa_error *error)
{
    const bool whole = param->kind == OA_PARAM_WHOLE;
    if (param->kind == OA_PARAM_CHOICE)
        return read_choice(arena, param, text, value, error);
    if (isnan(param->preset) && oa_same(text, "auto")) {
        *value = NAN;
        return true;
    }
    if (oa_parse_number(text, value) && *value >= param->least && *value <= param->most &&
        (!whole || *value == floor(*value))) {
        *value += 0.0; /* -0 and 0 are one setting */
        return true;
    }
    return oa_refuse(error, "%s must be a %snumber from %s to %s, not \"%.100s\"", param->name,
                     whole ? "whole " : "", oa_number_text(arena, param->least),
                     oa_number_text(arena, param->most), text);
}

static bool read_list(oa_arena *arena, const char *text, oa_params *params, size_t i,
                      oa_error *error)
{
    const oa_strings items = oa_split(arena, oa_same(text, "none") ? "" : text, "/");
    double *list = OA_NEW(arena, double, items.count);
    for (size_t k = 0; k < items.count; k++)
        if (!oa_parse_number(items.items[k], &list[k]) || !isfinite(list[k]))
            return oa_refuse(error,
                             "%s takes numbers between slashes, such as 1/2.5/3, not \"%.100s\"",
                             params->declared[i].name, text);
    params->values[i] = (double)items.count;
    params->lists[i] = items.count ? list : NULL;
    return true;
}

static bool refuse_name(oa_arena *arena, const oa_param *declared, const char *name,
                        oa_error *error)
{
    oa_suggestion suggestion = {.typed = name};
    oa_text known = oa_text_new(arena);
    for (size_t i = 0; i < oa_param_count(declared); i++) {
        oa_suggest(&suggestion, declared[i].name);
        oa_text_add(&known, "%s%s", i ? ", " : "", declared[i].name);
    }
    return oa_refuse_unknown(error, "parameter", &suggestion,
                             oa_format(arena, "It takes %s.", known.length ? known.chars : "none"));
}

static bool read_setting(oa_arena *arena, const char *setting, oa_params *params, oa_error *error)
{
    const oa_strings sides = oa_split(arena, setting, "=");
    if (sides.count != 2)
        return oa_refuse(error, "\"%.100s\" is not a parameter; write NAME=VALUE", setting);

    const size_t i = oa_param_position(params->declared, sides.items[0]);
    if (i == oa_param_count(params->declared))
        return refuse_name(arena, params->declared, sides.items[0], error);
    if (params->declared[i].kind == OA_PARAM_LIST)
        return read_list(arena, sides.items[1], params, i, error);
    return read_value(arena, &params->declared[i], sides.items[1], &params->values[i], error);
}

bool oa_read_params(oa_arena *arena, const oa_param *declared, oa_spec spec, oa_params *params,
                    oa_error *error)
{
    const size_t count = oa_param_count(declared);
    if (count > OA_MOST_PARAMS)
        return oa_refuse(error,
                         "%s declares %zu parameters, and %d is the most; end the list "
                         "with {0}",
                         spec.id, count, OA_MOST_PARAMS);

    *params = (oa_params){.declared = declared};
    for (size_t i = 0; i < count; i++)
        params->values[i] = declared[i].preset;
    for (size_t i = 0; i < spec.settings.count; i++)
        if (!read_setting(arena, spec.settings.items[i], params, error))
            return oa_error_at(error, "%s", spec.id);
    return true;
}

const char *oa_param_text(oa_arena *arena, const oa_param *param, double value, const double *list)
{
    if (param->kind == OA_PARAM_LIST) {
        oa_text text = oa_text_new(arena);
        for (size_t k = 0; list && k < (size_t)value; k++)
            oa_text_add(&text, "%s%s", k ? "/" : "", oa_number_text(arena, list[k]));
        return list ? text.chars : "none";
    }
    if (param->kind == OA_PARAM_CHOICE)
        return oa_split(arena, param->choices, "|").items[(size_t)value];
    return isnan(value) ? "auto" : oa_number_text(arena, value);
}

static const char *spec_text(oa_arena *arena, const char *id, const oa_params *params, bool presets)
{
    oa_text text = oa_text_new(arena);
    oa_text_add(&text, "%s", id);
    for (size_t i = 0; i < oa_param_count(params->declared); i++) {
        const oa_param *param = &params->declared[i];
        const double value = params->values[i];
        const bool added = param->kind == OA_PARAM_CHOICE && param->least == OA_ADDED;
        if ((presets && !added) || (value != param->preset && !isnan(value)))
            oa_text_add(&text, ":%s=%s", param->name,
                        oa_param_text(arena, param, value, params->lists[i]));
    }
    return text.chars;
}

const char *oa_full_spec(oa_arena *arena, const char *id, const oa_params *params)
{
    return spec_text(arena, id, params, true);
}

const char *oa_short_spec(oa_arena *arena, const char *id, const oa_params *params)
{
    return spec_text(arena, id, params, false);
}
