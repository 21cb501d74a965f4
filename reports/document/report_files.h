/* Which files of a folder belong to its report. */
#ifndef OA_REPORT_FILES_H
#define OA_REPORT_FILES_H

#include "support/owned_files.h"

oa_owned_files oa_report_files_in(oa_arena *arena, const char *folder);

/* Before any run is computed: refuses a folder in which the report would meet a file that is not
 * ours. `papers` has the ids of the papers to be reproduced, or none for a study. */
bool oa_check_report_folder(oa_arena *arena, const char *folder, oa_strings papers,
                            oa_error *error);

/* Refuses an input that the next report would replace or remove. */
bool oa_check_inputs_stay(oa_arena *arena, const char *folder, oa_strings inputs, oa_error *error);

#endif
