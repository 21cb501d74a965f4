/* Finds, removes and replaces a setting by its name. */
#include "harness/spec.h"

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
