/* Keeps a list of the files that an export wrote, so that the next one can remove them. */
#include "harness/exchange/export_folder.h"

#include <ctype.h>
#include <errno.h>
#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include "support/files.h"
#include "support/hash.h"

static const char list_name[] = ".export-files";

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

/* Whether the name leads to a place within the folder, by no link and no "..". */
static bool stays_inside(oa_arena *arena, const char *folder, const char *name)
{
    const oa_strings steps = oa_split(arena, name, "/");
    struct stat status;
    for (size_t i = 0; i < steps.count; i++) {
        folder = oa_format(arena, "%s/%s", folder, steps.items[i]);
        if (oa_same(steps.items[i], "..") ||
            (lstat(folder, &status) == 0 && S_ISLNK(status.st_mode)))
            return false;
    }
    return steps.count > 0 && !strpbrk(name, " \t");
}

/* With the folders that it leaves empty. */
static void remove_file(oa_arena *arena, const char *folder, const char *name)
{
    char *path = oa_format(arena, "%s/%s", folder, name);
    if (!stays_inside(arena, folder, name))
        return;
    unlink(path);
    for (char *slash; (slash = strrchr(path, '/')) > path + strlen(folder);) {
        *slash = '\0';
        rmdir(path);
    }
}

static void remove_earlier(const oa_export_folder *folder)
{
    oa_arena *arena = folder->arena;
    oa_text text = oa_text_new(arena);

    (void)oa_load_text(oa_format(arena, "%s/%s", folder->path, list_name), &text);
    const oa_strings listed = oa_split(arena, text.chars, "\n");
    for (size_t i = 0; i < listed.count + folder->earlier.count; i++)
        remove_file(arena, folder->path,
                    i < listed.count ? listed.items[i] : folder->earlier.items[i - listed.count]);
    remove_file(arena, folder->path, list_name);
}

/* Before the file is written, so that an interrupted export is removed as well. */
static bool add_to_list(const oa_export_folder *folder, const char *name, oa_error *error)
{
    const char *path = oa_format(folder->arena, "%s/%s", folder->path, list_name);
    const char *line = oa_format(folder->arena, "%s\n", name);
    const int file = open(path, O_WRONLY | O_APPEND | O_CREAT | O_NOFOLLOW | O_CLOEXEC, 0666);
    const bool done =
        (file >= 0 && write(file, line, strlen(line)) == (ssize_t)strlen(line)) ||
        oa_fail(error, "cannot write %s: %s; choose another folder with -o", path, strerror(errno));
    if (file >= 0)
        close(file);
    return done;
}

bool oa_export_file(oa_export_folder *folder, const char *name, const oa_text *text,
                    oa_error *error)
{
    oa_arena *arena = folder->arena;
    const char *path = oa_format(arena, "%s/%s", folder->path, name);

    if (folder->written++ == 0)
        remove_earlier(folder);
    if (!stays_inside(arena, folder->path, name) || access(path, F_OK) == 0)
        return oa_refuse(error,
                         "%s is in the way, and no earlier export wrote it; move it, or "
                         "choose another folder with -o",
                         path);
    return oa_create_folders(oa_format(arena, "%.*s", (int)(strrchr(path, '/') - path), path),
                             error) &&
           add_to_list(folder, name, error) && oa_save_text(path, text, error);
}
