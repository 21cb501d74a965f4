/* The record of every algorithm that is a plug-in. */
#ifndef OA_PLUGIN_RECORD_H
#define OA_PLUGIN_RECORD_H

#include "engine/job.h"

typedef struct {
    oa_algorithm algorithm; /* first, so that a method leads back here */

    /* In place of oa_execute, or NULL. */
    bool (*execute)(oa_arena *arena, const oa_job *job, oa_result *result, oa_error *error);
    bool spoils_process; /* it may leave state or memory behind, so each run gets a new one */
    const void *data;
} oa_plugin_record;

static inline const oa_plugin_record *oa_record_of(const oa_method *method)
{
    return (const oa_plugin_record *)method->algorithm;
}

#endif
