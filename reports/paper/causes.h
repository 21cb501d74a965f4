/* A paper's errata in the report: which of them its experiments bear out. */
#ifndef OA_CAUSES_H
#define OA_CAUSES_H

#include "reports/paper/selection.h"

/* Marks the findings that are explained, once all the paper's items are in. */
void oa_settle_causes(oa_arena *arena, const oa_choice *choice, oa_findings findings);

void oa_add_errata(oa_document *document, const oa_choice *choice, oa_findings findings);

#endif
