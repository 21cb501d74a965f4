/* The results of a competition's real entries. */
#ifndef OA_ENTRIES_H
#define OA_ENTRIES_H

#include "harness/study/plan.h"
#include "stats/competition.h"

/* What stands for them in a list of algorithms, and the fact that keeps them in a store. */
#define OA_ENTRIES "entries"

/* One entry on one problem. Errors up to OA_SOLVED_ERROR are 0. */
typedef struct {
    const char *entry;
    size_t function, dim;
    double mean, sd;
    oa_trials runs; /* none where only a summary is known; `evals` is NULL but for CEC 2022 */
} oa_entry_result;

typedef struct {
    oa_entry_result *items;
    size_t count;
} oa_entries;

/* NULL when it is absent. */
const oa_entry_result *oa_entry_on(oa_entries entries, const char *entry, size_t function,
                                   size_t dim);
oa_strings oa_entry_names(oa_arena *arena, oa_entries entries);

/* From the raw files anywhere below `folder`, on each of the protocol's problems in `dims`. */
bool oa_read_entry_files(oa_arena *arena, const oa_suite_protocol *protocol, const char *folder,
                         oa_dims dims, oa_entries *entries, oa_error *error);

/* As CSV, the form in which they are shipped and stored. `name` is for messages. */
const char *oa_entries_text(oa_arena *arena, oa_entries entries);
bool oa_parse_entries(oa_arena *arena, const char *name, const char *text, oa_entries *entries,
                      oa_error *error);

/* Why an algorithm's runs cannot be ranked among the entries, or NULL. */
const char *oa_objection_to_a_place(oa_arena *arena, const oa_study *study, size_t algorithm);

/* oa_plan_add for a user's study. Where the request lists OA_ENTRIES or names their folder, its
 * first algorithm asks for a place: the raw results, or else the shipped means, become the fact
 * OA_ENTRIES. */
bool oa_plan_with_entries(oa_arena *arena, oa_plan *plan, const oa_request *request,
                          oa_error *error);

#endif
