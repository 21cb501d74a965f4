/* DIR/code/: the plug-ins' sources as they ran, so that a folder can be verified anywhere. */
#ifndef OA_CODE_COPIES_H
#define OA_CODE_COPIES_H

#include "harness/store/results.h"

/* Copies the files of every plug-in that has been found, and notes the places as facts. */
bool oa_copy_code(oa_arena *arena, const char *folder, oa_results *results, oa_error *error);

/* Gives the folder `to` the copies that the results of `from` name. */
bool oa_merge_code(oa_arena *arena, const char *from, const oa_results *results, const char *to,
                   oa_error *error);

/* Makes the cells' specs name the copies, where the folder has them. */
void oa_use_code_copies(oa_arena *arena, const char *folder, oa_results *results);

#endif
