/* The findings as files for programs to read. */
#ifndef OA_VERDICT_FILES_H
#define OA_VERDICT_FILES_H

#include "reports/paper/tally.h"

void oa_attach_verdicts(oa_document *document, oa_findings findings);

#endif
