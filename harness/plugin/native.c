/* Compiles, caches and loads plug-ins in C. */
#include <dlfcn.h>
#include <errno.h>
#include <inttypes.h>
#include <spawn.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

#include "engine/isa.h"
#include "harness/paths.h"
#include "harness/plugin/plugin.h"
#include "support/files.h"
#include "support/hash.h"

static const char *variable_or(const char *name, const char *fallback)
{
    const char *value = getenv(name);
    return value && *value ? value : fallback;
}

/* NULL without a home that can be written to. */
static const char *cache_folder(oa_arena *arena)
{
    const char *home = oa_format(arena, "%s/.cache", variable_or("HOME", "/nonexistent"));
    const char *folder = oa_format(arena, "%s/optarena", variable_or("XDG_CACHE_HOME", home));
    oa_error ignored;
    return getenv("HOME") || getenv("XDG_CACHE_HOME")
               ? (oa_create_folders(folder, &ignored) && access(folder, W_OK) == 0 ? folder : NULL)
               : NULL;
}

/* The same flags as the built-in algorithms get, so the same speed and the same bits. */
static const char *compiler_words(oa_arena *arena)
{
    static const char *const widths[OA_ISAS] = {"", "-mavx2", "-mavx512f -mavx512dq -mavx512vl"};
    return oa_format(arena,
                     "%s -std=gnu11 -O2 -fPIC -shared -ffp-contract=off -fno-math-errno "
                     "-Werror=implicit-function-declaration %s %s",
                     variable_or("CC", "cc"), widths[oa_current_isa()],
                     variable_or("OPTARENA_CFLAGS", ""));
}

/* The compiler's messages go to standard error as they are. */
static bool compile(oa_arena *arena, const char *source, const char *object, oa_error *error)
{
    oa_strings words = oa_split(arena, compiler_words(arena), " \t");
    const char *const files[] = {"-I",
                                 oa_include_folder(arena),
                                 "-o",
                                 object,
                                 source[0] == '/' ? source : oa_format(arena, "./%s", source),
                                 "-lm",
                                 NULL};
    pid_t child;
    int status = 0;

    for (size_t i = 0; i < OA_COUNT(files); i++)
        *OA_APPEND(arena, words.items, words.count) = files[i];
    const int cause =
        posix_spawnp(&child, words.items[0], NULL, NULL, (char *const *)words.items, environ);
    if (cause != 0)
        return oa_fail(error,
                       "cannot start the C compiler %s for %s: %s. Install one, or name it in CC.",
                       words.items[0], source, strerror(cause));
    while (waitpid(child, &status, 0) < 0 && errno == EINTR)
        ;
    return status == 0 ||
           oa_refuse(error, "%s does not compile; see the compiler's messages above", source);
}

static void *open_object(oa_arena *arena, const char *object, const char *name, oa_error *error)
{
    void *library =
        dlopen(strchr(object, '/') ? object : oa_format(arena, "./%s", object), RTLD_NOW);
    if (!library)
        oa_error_set(error, OA_BAD_INPUT, "cannot load %s: %s", name, dlerror());
    return library;
}

/* It is built under a name of its own and then renamed, so that processes can share the cache. */
static void *open_source(oa_arena *arena, const char *source, uint64_t hash, oa_error *error)
{
    const char *words = compiler_words(arena), *cache = cache_folder(arena);
    hash = oa_hash_bytes(hash, words, strlen(words));
    if (!oa_hash_sources(arena, oa_format(arena, "%s/optarena.h", oa_include_folder(arena)), &hash,
                         error))
        return NULL;

    const char *object = oa_format(arena, "%s/%016" PRIx64 ".so", cache ? cache : "", hash);
    void *library = cache ? dlopen(object, RTLD_NOW) : NULL;
    if (library)
        return library;

    char *folder =
        oa_format(arena, "%s/optarena-XXXXXX", cache ? cache : variable_or("TMPDIR", "/tmp"));
    if (!mkdtemp(folder)) {
        oa_error_set(error, OA_FAILED,
                     "cannot create %s: %s; set XDG_CACHE_HOME to a folder of yours", folder,
                     strerror(errno));
        return NULL;
    }
    const char *fresh = oa_format(arena, "%s/plugin.so", folder);
    library =
        compile(arena, source, fresh, error) ? open_object(arena, fresh, source, error) : NULL;
    if (!library || !cache || rename(fresh, object) != 0)
        unlink(fresh);
    rmdir(folder);
    return library;
}

const void *oa_load_symbol(oa_arena *arena, const char *path, uint64_t hash, const char *kind,
                           oa_error *error)
{
    void *library = oa_ends_with(path, ".so") ? open_object(arena, path, path, error)
                                              : open_source(arena, path, hash, error);
    if (!library)
        return NULL;

    const unsigned *interface = dlsym(library, oa_format(arena, "oa_plugin_%s_interface", kind));
    if (!interface)
        oa_error_set(error, OA_BAD_INPUT, "%s defines no %s; \"optarena new %s FILE.c\" shows how",
                     path, kind, kind);
    else if (*interface != OA_INTERFACE)
        oa_error_set(error, OA_BAD_INPUT,
                     "%s was built for interface %u, and this optarena has %d; build it again",
                     path, *interface, OA_INTERFACE);
    return interface && *interface == OA_INTERFACE
               ? dlsym(library, oa_format(arena, "oa_plugin_%s", kind))
               : NULL;
}
