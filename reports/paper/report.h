/* The report of `optarena reproduce`, from its store and the papers' folders. */
#ifndef OA_PAPER_REPORT_H
#define OA_PAPER_REPORT_H

#include "reports/study/study.h"

/* Also writes verdicts.csv. */
bool oa_report_papers(oa_arena *arena, oa_store *store, oa_report *report, oa_error *error);

#endif
