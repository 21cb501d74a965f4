/* Joins results folders: the shards of one study, or studies that fit together. */
#ifndef OA_MERGE_H
#define OA_MERGE_H

#include "harness/store/store.h"

/* Gives the target the union of the folders' studies, and their runs. When two runs with one key
 * differ, or one label stands for two things, nothing is changed. */
bool oa_merge(oa_arena *arena, oa_strings folders, oa_store *target, oa_error *error);

#endif
