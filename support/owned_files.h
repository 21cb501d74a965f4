/* The one judge of what may be written, replaced or removed in an output folder.
 *
 * A list in the folder names the files that optarena wrote there. Only those are ever replaced or
 * removed, and no link inside the folder is followed, since the folder may come from anyone. */
#ifndef OA_OWNED_FILES_H
#define OA_OWNED_FILES_H

#include "support/text.h"

/* Names are relative to the folder, and may have folders of their own. */
typedef struct {
    oa_arena *arena;
    const char *folder, *list;
    oa_strings names; /* ours. Add what an earlier release wrote without listing it. */
} oa_owned_files;

/* Touches nothing. */
oa_owned_files oa_owned_files_in(oa_arena *arena, const char *folder, const char *list);

/* Refuses a name that leaves the folder, by a link or by "..". */
bool oa_check_inside(oa_arena *arena, const char *folder, const char *name, oa_error *error);

/* Also refuses a file that is there and is not ours. */
bool oa_check_replaceable(const oa_owned_files *owned, const char *name, oa_error *error);

/* Removes our files but `spared`, which may be NULL; on request also the folders left empty. */
bool oa_remove_owned(oa_owned_files *owned, const char *spared, bool with_folders, oa_error *error);

/* Checks the name, makes its folders and lists it, for a file that is about to be written. */
bool oa_reserve_file(const oa_owned_files *owned, const char *name, oa_error *error);

/* Reserves the file and writes it. */
bool oa_save_owned(const oa_owned_files *owned, const char *name, const oa_text *text,
                   oa_error *error);

#endif
