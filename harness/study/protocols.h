/* The suites' own protocols: what --protocol stands for, and where a study departs from one. */
#ifndef OA_PROTOCOLS_H
#define OA_PROTOCOLS_H

#include "engine/milestones.h"
#include "harness/spec.h"
#include "harness/store/results.h"

#define OA_PROTOCOL_NAMES "cec2014|cec2017|cec2022|bbob|classic23"

/* The error at which the protocols stop a run, and up to which errors tie by default. */
#define OA_SOLVED_ERROR 1e-8

/* Functions up to number `last`, from the end of the group before. */
typedef struct {
    size_t last;
    const char *title;
} oa_function_group;

typedef struct {
    const char *id; /* also its suite's */
    const char *title;
    const char *dropped; /* a member of the suite that is left out, or NULL */
    size_t dims[6];      /* ends with 0 */
    uint64_t runs;
    uint64_t (*budget)(size_t dim);
    bool stops;       /* at OA_SOLVED_ERROR */
    bool instances;   /* a run's number picks the problem's instance */
    bool has_errors;  /* tables show errors, not objective values */
    bool has_entries; /* the results of its competition can be read */
    oa_schedule schedule;
    oa_function_group groups[5];
} oa_suite_protocol;

/* NULL when there is none, also for a NULL id. */
const oa_suite_protocol *oa_protocol_named(const char *id);
const oa_suite_protocol *oa_find_protocol(const char *id, oa_error *error);

/* That of the suite to which a spec such as "cec2017/F5:dim=10" belongs, or NULL. */
const oa_suite_protocol *oa_protocol_of_problem(const char *spec);

/* The 5 of "cec2017/F5:dim=10"; 0 for a problem of no such suite. */
size_t oa_function_number(const char *spec);

/* Likewise; NULL for a problem of no such suite. */
const oa_function_group *oa_group_of_problem(const char *spec);

/* The ids of the protocol's problems. */
oa_strings oa_protocol_problems(oa_arena *arena, const oa_suite_protocol *protocol);

/* The instance that run `number` takes: 1 to 5, then 101 onwards. */
uint64_t oa_instance_of_run(uint64_t number);

/* That of a run of the cell, whether the protocol or the spec chose it; 1 where there are none. */
uint64_t oa_instance_of(oa_arena *arena, const oa_cell *cell, uint64_t number);

/* As the competitions count it: 0 for a run that solved its problem. */
static inline double oa_official_error(double error)
{
    return error <= OA_SOLVED_ERROR ? 0 : error;
}

typedef struct {
    size_t *items;
    size_t count;
} oa_dims;

oa_dims oa_protocol_dims(const oa_suite_protocol *protocol);

/* The distinct numbers of variables of a study's problems, ascending. */
oa_dims oa_study_dims(oa_arena *arena, const oa_study *study);

/* Whether the study has some problem in two dimensions or more. */
bool oa_varies_dimension(oa_arena *arena, const oa_study *study);

/* How an algorithm's runs differ from the protocol's, each as "10 runs instead of 51 (--runs)".
 * Taking only some of its dimensions is not among them; oa_omitted_dims says that, or gives NULL.
 */
oa_strings oa_departures(oa_arena *arena, const oa_suite_protocol *protocol, const oa_study *study,
                         size_t algorithm);
const char *oa_omitted_dims(oa_arena *arena, const oa_suite_protocol *protocol,
                            const oa_study *study);

#endif
