/* optarena paths: prints where the clients and the library are. */
#include "harness/paths.h"

#include "cli/command.h"
#include "harness/plugin/options.h"

static bool paths(cli_call *call, oa_error *error)
{
    oa_arena *arena = call->arena;
    const char *cache = oa_cache_folder(arena);
    const char *const places[][2] = {
        {"python", oa_data_folder(arena, "clients/python", NULL)},
        {"octave", oa_data_folder(arena, "clients/octave", NULL)},
        {"include", oa_include_folder(arena)},
        {"library", oa_library_path(arena)},
        {"cache", cache ? cache : ""},
    };
    oa_suggestion suggestion = {.typed = call->operands.count ? call->operands.items[0] : ""};

    for (size_t i = 0; i < OA_COUNT(places); i++) {
        if (oa_same(places[i][0], suggestion.typed))
            return puts(places[i][1]) >= 0;
        if (call->operands.count == 0)
            printf("%-8s %s\n", places[i][0], places[i][1]);
        oa_suggest(&suggestion, places[i][0]);
    }
    return call->operands.count == 0 ||
           oa_refuse_unknown(error, "place", &suggestion,
                             "It takes python, octave, include, library or cache.");
}

CLI_COMMAND(paths) = {
    .name = "paths",
    .operands = "[python|octave|include|library|cache]",
    .summary = "Print where the Python and Octave modules and the library are",
    .example = "optarena paths python",
    .most_operands = 1,
    .run = paths,
};
