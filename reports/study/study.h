/* The report of any study, from its store alone. */
#ifndef OA_STUDY_REPORT_H
#define OA_STUDY_REPORT_H

#include "harness/store/store.h"
#include "reports/document/document.h"
#include "reports/study/analysis.h"

/* What a command tells its user once the report is written. */
typedef struct {
    oa_strings conclusion; /* paragraphs */
    const char *warning;   /* or NULL */
    const char *table;     /* lines to print before the paragraphs, as they are; or NULL */
    oa_strings cautions;   /* warnings that change the reading; they come first */
} oa_report;

/* Reports on all that the store's latest command asked for, into the store's folder. The tests
 * centre on the algorithm that the fact "focus" names, or else on the one that ranks first. */
bool oa_report_study(oa_arena *arena, oa_store *store, oa_report *report, oa_error *error);

#endif
