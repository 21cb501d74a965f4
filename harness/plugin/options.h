/* What the program tells the plug-in machinery, and what the environment does. */
#ifndef OA_PLUGIN_OPTIONS_H
#define OA_PLUGIN_OPTIONS_H

#include "support/text.h"

typedef struct {
    bool may_load;       /* without it, no file is compiled, loaded or started */
    double time_limit;   /* seconds that a plug-in may take between two evaluations */
    const char *results; /* the folder that holds logs/; NULL: the cache */

    /* Does not return. Called when a problem's program fails outside a run, as in `eval`. */
    void (*on_failure)(const oa_error *error);
} oa_plugin_settings;

extern oa_plugin_settings oa_plugins;

/* The environment variable, unless it is unset or empty. */
const char *oa_variable_or(const char *name, const char *fallback);

/* For compiled plug-ins; NULL without a home that can be written to. */
const char *oa_cache_folder(oa_arena *arena);

#endif
