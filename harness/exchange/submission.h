/* A study's runs in the forms that the CEC competitions and COCO's cocopp take. */
#ifndef OA_SUBMISSION_H
#define OA_SUBMISSION_H

#include "harness/store/store.h"

/* Each replaces the earlier export in `folder`. `warning` becomes NULL, or says what was left out
 * or does not follow the protocol. */
bool oa_export_cec(oa_arena *arena, oa_store *store, const char *folder, const char **warning,
                   oa_error *error);
bool oa_export_coco(oa_arena *arena, oa_store *store, const char *folder, const char **warning,
                    oa_error *error);

#endif
