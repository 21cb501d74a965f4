/* The settings of a protocol, as study files and options give them: any may be left out. */
#ifndef OA_SETTINGS_H
#define OA_SETTINGS_H

#include "harness/store/results.h"

#define OA_MOST_RUNS 1000000
#define OA_MOST_EVALS 1000000000000000

/* Start with {0}. */
typedef struct {
    oa_protocol protocol;
    bool has_seed, has_handling, has_tolerance, has_indicator;
} oa_settings;

/* "runs", "evals", ...; ends with NULL. */
extern const char *const oa_setting_names[];

bool oa_is_setting(const char *name);
bool oa_set(oa_arena *arena, oa_settings *settings, const char *name, const char *value,
            oa_error *error);

/* 30 runs of 50,000 evaluations from seed 1, under the feasibility rules with no tolerance. */
oa_protocol oa_default_protocol(void);

/* Overwrites what `settings` gives. Any limit replaces the whole budget. */
void oa_apply_settings(oa_protocol *protocol, const oa_settings *settings);

#endif
