/* A folder that an export fills. It replaces the earlier export there, and no other file. */
#ifndef OA_EXPORT_FOLDER_H
#define OA_EXPORT_FOLDER_H

#include "support/owned_files.h"

/* Start with an arena and a path. Nothing is touched before the first file is saved. */
typedef struct {
    oa_arena *arena;
    const char *path;
    oa_strings earlier; /* files of an earlier export, besides those in the folder's own list */
    size_t written;
    oa_owned_files owned;
} oa_export_folder;

/* `name` is relative, and may have folders. */
bool oa_export_file(oa_export_folder *folder, const char *name, const oa_text *text,
                    oa_error *error);

/* A label as a part of a file's name. One that had to be changed gets a hash, so that two stay
 * apart. */
const char *oa_file_name(oa_arena *arena, const char *label);

#endif
