/* Keeps the list of our files in a folder, and holds every write and removal to it. */
#include "support/owned_files.h"

#include <errno.h>
#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include "support/files.h"

static char *path_of(const oa_owned_files *owned, const char *name)
{
    return oa_format(owned->arena, "%s/%s", owned->folder, name);
}

static bool is_listed(const oa_owned_files *owned, const char *name)
{
    return oa_strings_find(owned->names, name) < owned->names.count;
}

oa_owned_files oa_owned_files_in(oa_arena *arena, const char *folder, const char *list)
{
    oa_owned_files owned = {arena, *folder ? folder : ".", list};
    oa_text text = oa_text_new(arena);
    struct stat status;

    if (lstat(path_of(&owned, list), &status) == 0 && S_ISREG(status.st_mode))
        oa_load_text(path_of(&owned, list), &text);
    owned.names = oa_split(arena, text.chars, "\n");
    return owned;
}

bool oa_check_inside(oa_arena *arena, const char *folder, const char *name, oa_error *error)
{
    const oa_strings steps = oa_split(arena, name, "/");
    struct stat status;

    for (const char *slash = name; slash;) {
        slash = strchr(slash + (*slash != '\0'), '/');
        const char *path = oa_format(arena, "%s/%.*s", folder,
                                     (int)(slash ? (size_t)(slash - name) : strlen(name)), name);
        if (lstat(path, &status) == 0 && S_ISLNK(status.st_mode))
            return oa_refuse(error,
                             "%s is a link, and optarena writes through none; remove it, or choose "
                             "another folder with -o",
                             path);
    }
    return (steps.count > 0 && oa_strings_find(steps, "..") == steps.count) ||
           oa_refuse(error, "\"%s\" names no file inside %s", name, folder);
}

bool oa_check_replaceable(const oa_owned_files *owned, const char *name, oa_error *error)
{
    struct stat status;
    return oa_check_inside(owned->arena, owned->folder, name, error) &&
           (lstat(path_of(owned, name), &status) != 0 ||
            (S_ISREG(status.st_mode) && is_listed(owned, name)) ||
            oa_refuse(error,
                      "%s is in the way: optarena did not write it, and will not replace it. Move "
                      "it, or choose another folder with -o.",
                      path_of(owned, name)));
}

static bool remove_file(const oa_owned_files *owned, const char *name, bool with_folders,
                        oa_error *error)
{
    char *path = path_of(owned, name);
    struct stat status;
    oa_error ignored;

    if (!oa_check_inside(owned->arena, owned->folder, name, &ignored) ||
        lstat(path, &status) != 0 || !S_ISREG(status.st_mode))
        return true;
    if (unlink(path) != 0)
        return oa_fail(error, "cannot replace %s: %s", path, strerror(errno));
    for (char *slash;
         with_folders && (slash = strrchr(path, '/')) > path + strlen(owned->folder);) {
        *slash = '\0';
        rmdir(path);
    }
    return true;
}

bool oa_remove_owned(oa_owned_files *owned, const char *spared, bool with_folders, oa_error *error)
{
    const oa_strings names = owned->names;
    owned->names = (oa_strings){0};
    for (size_t i = 0; i < names.count; i++)
        if (spared && oa_same(names.items[i], spared))
            oa_strings_add_once(owned->arena, &owned->names, spared);
        else if (!remove_file(owned, names.items[i], with_folders, error))
            return false;
    return remove_file(owned, owned->list, false, error);
}

static bool add_to_list(const oa_owned_files *owned, const char *name, oa_error *error)
{
    const char *path = path_of(owned, owned->list), *line = oa_format(owned->arena, "%s\n", name);
    if (!oa_check_inside(owned->arena, owned->folder, owned->list, error))
        return false;

    const int file = open(path, O_WRONLY | O_APPEND | O_CREAT | O_NOFOLLOW | O_CLOEXEC, 0666);
    errno = file >= 0 ? ENOSPC : errno; /* a short write sets none */
    const bool done =
        (file >= 0 && write(file, line, strlen(line)) == (ssize_t)strlen(line)) ||
        oa_fail(error, "cannot write %s: %s; choose another folder with -o", path, strerror(errno));
    if (file >= 0)
        close(file);
    return done;
}

/* The list comes first, so that what an interruption leaves is still known to be ours. */
bool oa_reserve_file(const oa_owned_files *owned, const char *name, oa_error *error)
{
    char *parent = path_of(owned, name);
    *strrchr(parent, '/') = '\0';
    return oa_check_replaceable(owned, name, error) && oa_create_folders(parent, error) &&
           (is_listed(owned, name) || add_to_list(owned, name, error));
}

bool oa_save_owned(const oa_owned_files *owned, const char *name, const oa_text *text,
                   oa_error *error)
{
    return oa_reserve_file(owned, name, error) && oa_save_text(path_of(owned, name), text, error);
}
