/* Export for IOHanalyzer: a folder for each algorithm, with an index and a trace for each problem.
 */
#ifndef OA_IOH_H
#define OA_IOH_H

#include "harness/store/store.h"

/* Leaves out runs without a trace, and refuses when there are no others. */
bool oa_export_ioh(oa_arena *arena, oa_store *store, const char *folder, oa_error *error);

#endif
