/* Where an algorithm would have finished in a competition. */
#ifndef OA_STANDINGS_H
#define OA_STANDINGS_H

#include "harness/study/entries.h"
#include "reports/document/document.h"

typedef struct {
    const char *name;
    double score;
    oa_score_halves halves; /* of CEC 2017 */
    size_t place;           /* from 1; equal scores share the better */
} oa_standing;

/* The entries, in the order of oa_entry_names, by the protocol's score in those dimensions. Each
 * must have a result on each problem. */
oa_standing *oa_score_entries(oa_arena *arena, const oa_suite_protocol *protocol,
                              oa_entries entries, oa_dims dims);

/* If the results hold entries, adds the standings with the study's first algorithm in them.
 * `verdict` becomes a paragraph for the conclusion, or NULL without entries. */
bool oa_add_standings(oa_document *document, const oa_results *results, const oa_study *study,
                      const char **verdict, oa_error *error);

#endif
