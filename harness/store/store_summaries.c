/* The store's table of imported summaries. */
#include "harness/store/store_sql.h"
#include "support/hash.h"

static uint64_t checksum_of(const oa_cell *cell)
{
    const oa_imported_summary *s = cell->summary;
    const double figures[] = {s->mean, isnan(s->sd) ? -1 : s->sd, s->rounding, (double)s->runs};
    return oa_hash_reals((uint64_t)cell->series, figures, OA_COUNT(figures)) >> 1;
}

bool oa_store_load_summary(oa_store *store, oa_arena *arena, oa_cell *cell, oa_error *error)
{
    cell->summary = NULL;
    if (!oa_is_imported(cell))
        return true;
    oa_query query = oa_query_new(
        store, "SELECT mean, sd, rounding, runs, checksum FROM summaries WHERE series = ?");
    bool sound = true;
    oa_bind_count(&query, (uint64_t)cell->series);
    if (oa_query_row(&query)) {
        oa_imported_summary *summary = OA_NEW(arena, oa_imported_summary, 1);
        summary->mean = oa_column_real(&query);
        summary->sd = oa_column_real(&query);
        summary->rounding = oa_column_real(&query);
        summary->runs = oa_column_count(&query);
        cell->summary = summary;
        const uint64_t checksum = oa_column_count(&query);
        sound = checksum == 0 || checksum == checksum_of(cell);
    }
    return oa_query_end(&query, error) &&
           (sound || oa_store_damaged(store, "a summary is not as it was stored", error));
}

static bool has_runs(oa_store *store, const oa_cell *cell, bool *found, oa_error *error)
{
    oa_query query = oa_query_new(store, "SELECT 1 FROM runs WHERE series = ? LIMIT 1");
    oa_bind_count(&query, (uint64_t)cell->series);
    *found = oa_query_row(&query);
    return oa_query_end(&query, error);
}

bool oa_store_save_summary(oa_store *store, oa_arena *arena, oa_cell *cell, oa_error *error)
{
    const oa_imported_summary *given = cell->summary;
    bool with_runs = false;
    if (!oa_store_load_summary(store, arena, cell, error) ||
        (given && !has_runs(store, cell, &with_runs, error)))
        return false;
    if (!given)
        return true;
    if (with_runs || (cell->summary && !oa_summaries_agree(given, cell->summary)))
        return oa_refuse(error, OA_OTHER_RESULTS, store->folder, cell->algorithm, cell->problem);
    if (cell->summary && cell->summary->runs >= given->runs)
        return true;

    cell->summary = given;
    oa_query query = oa_query_new(store, "INSERT OR REPLACE INTO summaries VALUES (?,?,?,?,?,?)");
    oa_bind_count(&query, (uint64_t)cell->series);
    oa_bind_real(&query, given->mean);
    oa_bind_real(&query, given->sd);
    oa_bind_real(&query, given->rounding);
    oa_bind_count(&query, given->runs);
    oa_bind_count(&query, checksum_of(cell));
    return oa_query_run(&query, error);
}
