/* The table that tests every algorithm of a study against every other. */
#ifndef OA_REPORT_ALL_PAIRS_H
#define OA_REPORT_ALL_PAIRS_H

#include "reports/document/document.h"
#include "reports/study/analysis.h"

/* Adds nothing for fewer than three algorithms, or without a ranking. */
void oa_add_all_pairs_table(oa_document *document, const char *id, const oa_analysis *analysis);

#endif
