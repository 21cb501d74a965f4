/* SQLite's statements and errors, as the store uses them. */
#include "harness/store/store_sql.h"

_Static_assert(__BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__, "stored arrays are little-endian");

bool oa_store_damaged(const oa_store *store, const char *flaw, oa_error *error)
{
    return oa_fail(error,
                   "%s is damaged or is no optarena store (%s); it is left as it is. "
                   "Restore it from a copy, or choose another folder.",
                   store->path, flaw);
}

bool oa_store_failed(const oa_store *store, oa_error *error)
{
    const char *cause = sqlite3_errmsg(store->db);
    switch (sqlite3_errcode(store->db) & 0xff) {
    case SQLITE_CORRUPT:
    case SQLITE_NOTADB:
    case SQLITE_ERROR:
        return oa_store_damaged(store, cause, error);
    case SQLITE_BUSY:
        return oa_fail(error, "another program holds %s; close it and try again", store->path);
    case SQLITE_READONLY:
    case SQLITE_CANTOPEN:
        return oa_fail(error,
                       "cannot use %s (%s); check the permissions of the file and its "
                       "folder, or choose another folder",
                       store->path, cause);
    default:
        return oa_fail(error,
                       "cannot use %s (%s); the runs stored so far are kept. Check the free "
                       "space on its disk and repeat the command.",
                       store->path, cause);
    }
}

bool oa_store_exec(oa_store *store, const char *sql, oa_error *error)
{
    return sqlite3_exec(store->db, sql, NULL, NULL, NULL) == SQLITE_OK ||
           oa_store_failed(store, error);
}

bool oa_store_begin(oa_store *store, oa_error *error)
{
    return !sqlite3_get_autocommit(store->db) || oa_store_exec(store, "BEGIN IMMEDIATE", error);
}

bool oa_store_commit(oa_store *store, oa_error *error)
{
    return sqlite3_get_autocommit(store->db) || oa_store_exec(store, "COMMIT", error);
}

bool oa_store_is_committed(const oa_store *store)
{
    return sqlite3_get_autocommit(store->db);
}

oa_query oa_query_new(oa_store *store, const char *sql)
{
    oa_query query = {.store = store};
    query.failed = sqlite3_prepare_v2(store->db, sql, -1, &query.statement, NULL) != SQLITE_OK;
    return query;
}

void oa_bind_count(oa_query *query, uint64_t value)
{
    query->failed =
        query->failed || sqlite3_bind_int64(query->statement, ++query->next, (sqlite3_int64)value);
}

void oa_bind_real(oa_query *query, double value)
{
    query->failed = query->failed || sqlite3_bind_double(query->statement, ++query->next, value);
}

void oa_bind_text(oa_query *query, const char *text)
{
    query->failed = query->failed ||
                    sqlite3_bind_text(query->statement, ++query->next, text, -1, SQLITE_STATIC);
}

void oa_bind_reals(oa_query *query, const void *values, size_t count)
{
    query->failed =
        query->failed || sqlite3_bind_blob64(query->statement, ++query->next, count ? values : "",
                                             count * sizeof(double), SQLITE_STATIC);
}

bool oa_query_row(oa_query *query)
{
    if (query->failed)
        return false;
    const int status = sqlite3_step(query->statement);
    query->failed = status != SQLITE_ROW && status != SQLITE_DONE;
    query->next = 0;
    return status == SQLITE_ROW;
}

uint64_t oa_column_count(oa_query *query)
{
    return (uint64_t)sqlite3_column_int64(query->statement, query->next++);
}

double oa_column_real(oa_query *query)
{
    const int column = query->next++;
    return sqlite3_column_type(query->statement, column) == SQLITE_NULL
               ? NAN
               : sqlite3_column_double(query->statement, column);
}

const char *oa_column_text(oa_query *query, oa_arena *arena)
{
    const unsigned char *text = sqlite3_column_text(query->statement, query->next++);
    return text ? oa_copy_text(arena, (const char *)text) : "";
}

double *oa_column_reals(oa_query *query, oa_arena *arena, size_t *count)
{
    const void *bytes = sqlite3_column_blob(query->statement, query->next);
    *count = (size_t)sqlite3_column_bytes(query->statement, query->next++) / sizeof(double);
    return oa_arena_copy(arena, bytes, *count, sizeof(double));
}

bool oa_query_end(oa_query *query, oa_error *error)
{
    const bool done = !query->failed || oa_store_failed(query->store, error);
    sqlite3_finalize(query->statement);
    return done;
}

bool oa_query_run(oa_query *query, oa_error *error)
{
    oa_query_row(query);
    return oa_query_end(query, error);
}
