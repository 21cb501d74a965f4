/* What a sweep says of each parameter. */
#ifndef OA_SENSITIVITY_H
#define OA_SENSITIVITY_H

#include "reports/document/document.h"
#include "reports/study/analysis.h"

/* If the results hold a sweep, adds its section: the tables "sweep-effects" and "sweep", and the
 * figures "sweep-1" onwards. Returns a sentence for each parameter, or NULL. */
const char *oa_add_sensitivity(oa_document *document, const oa_results *results,
                               const char *newcomer);

#endif
