/* The settings of plug-ins, and their cache. */
#include "harness/plugin/options.h"

#include <stdlib.h>
#include <unistd.h>

#include "support/files.h"

oa_plugin_settings oa_plugins = {.time_limit = 60};

const char *oa_variable_or(const char *name, const char *fallback)
{
    const char *value = getenv(name);
    return value && *value ? value : fallback;
}

const char *oa_cache_folder(oa_arena *arena)
{
    const char *home = oa_variable_or("HOME", NULL);
    const char *base =
        oa_variable_or("XDG_CACHE_HOME", home ? oa_format(arena, "%s/.cache", home) : NULL);
    const char *folder = base ? oa_format(arena, "%s/optarena", base) : NULL;
    oa_error ignored;
    return folder && oa_create_folders(folder, &ignored) && access(folder, W_OK) == 0 ? folder
                                                                                      : NULL;
}
