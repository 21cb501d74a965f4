/* Unites the folders' studies, then copies their runs and code. */
#include "harness/exchange/merge.h"

#include <inttypes.h>

#include "harness/study/code_copies.h"
#include "support/files.h"

static bool take_cell(oa_cell *merged, const oa_cell *cell, const char *folder, oa_error *error)
{
    if (merged->key && !oa_same(merged->key, cell->key))
        return oa_refuse(error,
                         "%s conflicts with the folders before it: it has %s on %s as \"%s\", and "
                         "they as \"%s\". "
                         "Merge only folders that were run with the same settings.",
                         folder, cell->algorithm, cell->problem, cell->key, merged->key);
    if ((merged->summary && cell->run_count > 0) ||
        (cell->summary && (merged->summary ? !oa_summaries_agree(merged->summary, cell->summary)
                                           : merged->run_count > 0)))
        return oa_refuse(error,
                         "%s and the folders before it hold different imported results of %s on "
                         "%s. Import one under another name.",
                         folder, cell->algorithm, cell->problem);
    if (!merged->key ||
        (cell->summary ? !merged->summary || merged->summary->runs == 0
                       : !merged->summary && cell->protocol.runs > merged->protocol.runs))
        *merged = *cell;
    return true;
}

static bool unite_study(oa_arena *arena, oa_strings folders, const oa_results *sources,
                        oa_study *merged, oa_error *error)
{
    for (size_t s = 0; s < folders.count; s++) {
        const oa_study *study = oa_find_study(&sources[s], merged->name);
        for (size_t a = 0; study && a < study->algorithms.count; a++)
            oa_strings_add_once(arena, &merged->algorithms, study->algorithms.items[a]);
        for (size_t p = 0; study && p < study->problems.count; p++)
            oa_strings_add_once(arena, &merged->problems, study->problems.items[p]);
    }
    merged->cells = OA_NEW(arena, oa_cell, oa_cell_count(merged));
    for (size_t s = 0; s < folders.count; s++) {
        const oa_study *study = oa_find_study(&sources[s], merged->name);
        for (size_t i = 0; study && i < oa_cell_count(study); i++)
            if (!take_cell((oa_cell *)oa_find_cell(merged, study->cells[i].algorithm,
                                                   study->cells[i].problem),
                           &study->cells[i], folders.items[s], error))
                return false;
    }
    for (size_t i = 0; i < oa_cell_count(merged); i++)
        if (!merged->cells[i].key)
            return oa_refuse(
                error, "%s on %s is missing from every folder; run it and name its folder too",
                merged->algorithms.items[i % merged->algorithms.count],
                merged->problems.items[i / merged->algorithms.count]);
    return true;
}

/* The command that makes the whole study is a shard's without its --shard. */
static const char *without_shard(oa_arena *arena, const char *command)
{
    const char *option = strstr(command, " --shard");
    if (!option)
        return command;
    const char *value = option + strlen(" --shard ");
    return oa_format(arena, "%.*s%s", (int)(option - command), command,
                     value + strcspn(value, " "));
}

static bool unite(oa_arena *arena, oa_strings folders, const oa_results *sources,
                  oa_results *merged, oa_error *error)
{
    for (size_t k = 0; k < sources->keys.count; k++)
        oa_add_fact(arena, merged, sources->keys.items[k],
                    without_shard(arena, sources->values.items[k]));
    for (size_t s = 0; s < folders.count; s++) {
        if (!oa_same(oa_fact(&sources[s], "items"), oa_fact(sources, "items")))
            return oa_refuse(
                error, "%s and %s reproduce different tables; merge the shards of one command",
                folders.items[0], folders.items[s]);
        for (const oa_study *study = sources[s].studies;
             study < sources[s].studies + sources[s].study_count; study++)
            if (!oa_find_study(merged, study->name))
                *OA_APPEND(arena, merged->studies, merged->study_count) =
                    (oa_study){study->name, study->title, .protocol = study->protocol};
    }
    for (size_t i = 0; i < merged->study_count; i++)
        if (!unite_study(arena, folders, sources, &merged->studies[i], error))
            return false;
    return true;
}

static bool copy_run(oa_store *source, const oa_cell *from, size_t position, oa_store *target,
                     const oa_cell *to, oa_error *error)
{
    oa_arena arena = {0};
    const oa_result *run = oa_store_load_run(source, &arena, from, position, error), *stored = NULL;
    const bool done =
        run && oa_store_find_run(target, &arena, to, run->number, &stored, error) &&
        (!stored
             ? oa_store_add(target, to, run, error)
             : oa_same_run(to, run, stored) ||
                   oa_refuse(
                       error,
                       "run %" PRIu64
                       " of %s on %s in %s conflicts with another copy of it. \"optarena verify "
                       "--all\" on each folder shows which is right.",
                       run->number, from->algorithm, from->problem, oa_store_folder(source)));
    oa_arena_free(&arena);
    return done;
}

static bool copy_runs(oa_store *source, const oa_results *from, oa_store *target,
                      const oa_results *to, oa_error *error)
{
    for (const oa_study *study = from->studies; study < from->studies + from->study_count; study++)
        for (const oa_cell *cell = study->cells; cell < study->cells + oa_cell_count(study);
             cell++) {
            const oa_cell *merged =
                oa_find_cell(oa_find_study(to, study->name), cell->algorithm, cell->problem);
            for (size_t r = 0; r < cell->run_count; r++)
                if (!copy_run(source, cell, r, target, merged, error))
                    return false;
        }
    return true;
}

/* Sources are open one at a time, so that there may be more of them than a process has files. */
bool oa_merge(oa_arena *arena, oa_strings folders, oa_store *target, oa_error *error)
{
    oa_results *sources = OA_NEW(arena, oa_results, folders.count), merged = {0};
    bool done = true;

    for (size_t s = 0; done && s < folders.count; s++) {
        oa_store *source = oa_store_open(arena, folders.items[s], OA_STORE_READ, error);
        done = source && oa_store_load(source, arena, &sources[s], error);
        oa_store_close(source);
    }
    done = done && unite(arena, folders, sources, &merged, error) &&
           oa_store_stage(target, arena, &merged, error);
    for (size_t s = 0; done && s < folders.count; s++) {
        if (oa_same_folder(folders.items[s], oa_store_folder(target)))
            continue;
        oa_store *source = oa_store_open(arena, folders.items[s], OA_STORE_READ, error);
        done = source && copy_runs(source, &sources[s], target, &merged, error) &&
               oa_merge_code(arena, folders.items[s], &sources[s], oa_store_folder(target), error);
        oa_store_close(source);
    }
    return done && oa_store_commit(target, error);
}
