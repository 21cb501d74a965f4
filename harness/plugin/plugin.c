/* Finds out what kind of plug-in a file is, and makes its record. */
#include "harness/plugin/plugin.h"

#include <errno.h>
#include <unistd.h>

#include "support/files.h"
#include "support/hash.h"

oa_plugin_settings oa_plugins = {.time_limit = 60};

static bool is_native(const char *path)
{
    return oa_ends_with(path, ".c") || oa_ends_with(path, ".so");
}

bool oa_is_plugin(const char *id)
{
    return is_native(id) || oa_ends_with(id, ".py") || oa_ends_with(id, ".m") || id[0] == '/' ||
           strncmp(id, "./", 2) == 0 || strncmp(id, "../", 3) == 0;
}

/* The file that a line of C or Python refers to, or NULL. */
static const char *file_named(oa_arena *arena, const char *line)
{
    const oa_strings words = oa_split(arena, line, " \t\",;");
    if (words.count >= 2 && oa_same(words.items[0], "#include") && strchr(line, '"'))
        return words.items[1];
    if (words.count >= 2 && (oa_same(words.items[0], "import") || oa_same(words.items[0], "from")))
        return oa_format(arena, "%s.py", words.items[1]);
    return NULL;
}

bool oa_hash_sources(oa_arena *arena, const char *path, uint64_t *hash, oa_error *error)
{
    enum { MOST_FILES = 500 };
    oa_strings files = {0};
    *OA_APPEND(arena, files.items, files.count) = path;

    for (size_t i = 0; i < files.count && i < MOST_FILES; i++) {
        const char *file = files.items[i], *slash = strrchr(file, '/');
        oa_text text = oa_text_new(arena);
        if (!oa_load_text(file, &text) && i == 0)
            return oa_refuse(error,
                             "cannot read %s: %s. \"optarena new\" writes a plug-in to start from.",
                             path, strerror(errno));
        *hash = oa_hash_bytes(*hash, text.chars, text.length);

        const oa_strings lines = oa_split(arena, text.chars, "\r\n");
        for (size_t l = 0; l < lines.count; l++) {
            const char *name = file_named(arena, lines.items[l]);
            const char *beside =
                name ? oa_format(arena, "%.*s%s", slash ? (int)(slash + 1 - file) : 0, file, name)
                     : NULL;
            if (beside && oa_strings_find(files, beside) == files.count &&
                access(beside, R_OK) == 0)
                *OA_APPEND(arena, files.items, files.count) = beside;
        }
    }
    return true;
}

const oa_param *oa_params_as_given(oa_arena *arena, oa_spec spec)
{
    oa_param *params = OA_NEW(arena, oa_param, spec.settings.count + 1);
    for (size_t i = 0, count = 0; i < spec.settings.count; i++) {
        const oa_strings sides = oa_split(arena, spec.settings.items[i], "= \t");
        if (sides.count > 0 && oa_param_position(params, sides.items[0]) == count)
            params[count++] = (oa_param)OA_REAL(sides.items[0], NAN, -INFINITY, INFINITY,
                                                "passed to the program");
    }
    return params;
}

/* A copy of the plug-in's record. Its id becomes the path, by which it is found again. */
static void *load_record(oa_arena *arena, oa_spec spec, const char *kind, size_t size,
                         uint64_t hash, oa_error *error)
{
    const void *record = oa_load_symbol(arena, spec.id, hash, kind, error);
    return record ? oa_arena_copy(arena, record, 1, size) : NULL;
}

static bool find_algorithm(oa_arena *arena, oa_spec spec, oa_method *method, oa_error *error)
{
    if (!oa_hash_sources(arena, spec.id, &method->code_hash, error))
        return false;
    oa_algorithm *algorithm =
        is_native(spec.id)
            ? load_record(arena, spec, "algorithm", sizeof *algorithm, method->code_hash, error)
            : oa_program_algorithm(arena, spec);
    if (!algorithm)
        return false;
    algorithm->id = spec.id;
    method->algorithm = algorithm;
    return algorithm->optimise || oa_refuse(error, "%s: its record lacks .optimise", spec.id);
}

static const oa_problem *find_problem(oa_arena *arena, oa_spec spec, oa_error *error)
{
    uint64_t hash = 0;
    if (!oa_hash_sources(arena, spec.id, &hash, error))
        return NULL;
    oa_problem *problem = is_native(spec.id)
                              ? load_record(arena, spec, "problem", sizeof *problem, hash, error)
                              : oa_program_problem(arena, spec);
    if (problem) {
        problem->id = spec.id;
        problem->data_hash = oa_hash_number(hash, problem->data_hash);
    }
    return problem;
}

void oa_enable_plugins(void)
{
    static const oa_outside_finder finder = {oa_is_plugin, find_algorithm, find_problem};
    oa_outside = &finder;
}
