/* The distribution of the evaluations that runs need to reach targets. */
#ifndef OA_ECDF_H
#define OA_ECDF_H

#include "harness/store/store.h"
#include "reports/document/document.h"

/* Over the problems with a best-known value. Adds nothing if there is none. */
bool oa_add_ecdf_figure(oa_document *document, const char *id, oa_store *store,
                        const oa_study *study, oa_error *error);

#endif
