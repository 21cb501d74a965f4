/* Names the files of an export, and writes them in place of the earlier one. */
#include "harness/exchange/export_folder.h"

#include <ctype.h>

#include "support/hash.h"

const char *oa_file_name(oa_arena *arena, const char *label)
{
    char *name = oa_format(arena, "%.80s", label);
    for (char *c = name; *c; c++)
        if (!isalnum((unsigned char)*c) && (*c != '-' || c == name))
            *c = '_';
    return oa_same(name, label)
               ? name
               : oa_format(arena, "%s_%04x", name,
                           (unsigned)(oa_hash_bytes(0, label, strlen(label)) & 0xffff));
}

bool oa_export_file(oa_export_folder *folder, const char *name, const oa_text *text,
                    oa_error *error)
{
    if (!folder->owned.arena) {
        oa_owned_files *owned = &folder->owned;
        *owned = oa_owned_files_in(folder->arena, folder->path, ".export-files");
        for (size_t i = 0; i < folder->earlier.count; i++)
            oa_strings_add_once(folder->arena, &owned->names, folder->earlier.items[i]);
        if (!oa_remove_owned(owned, NULL, true, error))
            return false;
    }
    folder->written++;
    return oa_save_owned(&folder->owned, name, text, error);
}
