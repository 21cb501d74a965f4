/* Tells the build tree from an installation, and finds the folders of either. */
#include "config.h"

#include "harness/paths.h"

#include <ctype.h>
#include <dirent.h>
#include <limits.h>
#include <stdlib.h>
#include <unistd.h>
#ifdef HAVE__NSGETEXECUTABLEPATH
#include <mach-o/dyld.h>
#endif

/* The makefile gives these to this file alone. */
#ifndef OA_SOURCE_FOLDER
#define OA_SOURCE_FOLDER "."
#define OA_BUILD_FOLDER "."
#define OA_DATA_FOLDER "."
#define OA_INCLUDE_FOLDER "."
#define OA_LIBRARY_FOLDER "."
#endif

#ifdef __APPLE__
#define LIBRARY "liboptarena.0.dylib"
#else
#define LIBRARY "liboptarena.so.0"
#endif

/* "" when the system does not tell. */
static const char *program_folder(oa_arena *arena)
{
    char program[PATH_MAX] = "/proc/self/exe", path[PATH_MAX];
#ifdef HAVE__NSGETEXECUTABLEPATH
    _NSGetExecutablePath(program, &(uint32_t){sizeof program});
#endif
    const char *slash = realpath(program, path) ? strrchr(path, '/') : NULL;
    return slash ? oa_format(arena, "%.*s", (int)(slash - path), path) : "";
}

static bool is_in_build_tree(oa_arena *arena, const char *folder)
{
    char build[PATH_MAX];
    if (!realpath(OA_BUILD_FOLDER, build))
        return false;
    return !*folder || oa_same(folder, build) ||
           strstr(folder, oa_format(arena, "%s/t/", build)) == folder;
}

const char *oa_data_folder(oa_arena *arena, const char *name, const char *override)
{
    const char *named = override ? getenv(override) : NULL, *program = program_folder(arena);
    if (named && *named)
        return named;
    if (is_in_build_tree(arena, program))
        return oa_format(arena, "%s/%s", OA_SOURCE_FOLDER, name);

    const char *beside = oa_format(arena, "%s/../share/optarena/%s", program, name);
    return access(beside, F_OK) == 0 ? beside : oa_format(arena, "%s/%s", OA_DATA_FOLDER, name);
}

const char *oa_include_folder(oa_arena *arena)
{
    const char *program = program_folder(arena);
    if (is_in_build_tree(arena, program))
        return OA_SOURCE_FOLDER "/include";
    return access(oa_format(arena, "%s/../include/optarena.h", program), F_OK) == 0
               ? oa_format(arena, "%s/../include", program)
               : OA_INCLUDE_FOLDER;
}

const char *oa_library_path(oa_arena *arena)
{
    const char *program = program_folder(arena), *named = getenv("OPTARENA_LIBRARY");
    const char *beside = oa_format(arena, "%s/../lib/" LIBRARY, program);
    const char *path = is_in_build_tree(arena, program) ? OA_BUILD_FOLDER "/.libs/" LIBRARY
                       : access(beside, F_OK) == 0      ? beside
                                                        : OA_LIBRARY_FOLDER "/" LIBRARY;
#ifdef __SANITIZE_ADDRESS__
    named = ""; /* an interpreter that loaded it would abort */
#endif
    return named ? named : access(path, F_OK) == 0 ? path : "";
}

int oa_compare_naturally(const char *a, const char *b)
{
    static const char digits[] = "0123456789";
    for (const char *x = a, *y = b; *x || *y; x++, y++) {
        if (isdigit((unsigned char)*x) && isdigit((unsigned char)*y)) {
            while (x[0] == '0' && isdigit((unsigned char)x[1]))
                x++;
            while (y[0] == '0' && isdigit((unsigned char)y[1]))
                y++;
            const size_t length = strspn(x, digits), other = strspn(y, digits);
            if (length != other || strncmp(x, y, length) != 0)
                return length == other ? strncmp(x, y, length) : length < other ? -1 : 1;
            x += length - 1;
            y += length - 1;
        } else if (*x != *y) {
            return (unsigned char)*x - (unsigned char)*y;
        }
    }
    return strcmp(a, b);
}

static int by_name(const struct dirent **a, const struct dirent **b)
{
    return oa_compare_naturally((*a)->d_name, (*b)->d_name);
}

oa_strings oa_folder_names(oa_arena *arena, const char *folder, const char *suffix)
{
    oa_strings names = {0};
    struct dirent **entries = NULL;
    const int count = scandir(folder, &entries, NULL, by_name);
    for (int i = 0; i < count; i++) {
        const char *name = entries[i]->d_name;
        if (*name != '.' && oa_ends_with(name, suffix))
            *OA_APPEND(arena, names.items, names.count) = oa_copy_text(arena, name);
        free(entries[i]);
    }
    free((void *)entries);
    return names;
}
