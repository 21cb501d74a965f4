/* The inside of the store, shared by its files. */
#ifndef OA_STORE_SQL_H
#define OA_STORE_SQL_H

#include <sqlite3.h>
#include <time.h>

#include "harness/store/by_cell.h"

struct oa_store {
    sqlite3 *db;
    const char *folder, *path;
    int lock;              /* a writer's hold on the folder, or -1 */
    sqlite3_stmt *add_run; /* prepared when first needed */

    bool locks_by_name; /* the file system has no locks, so results.db.lock serves */
    bool is_hurried;    /* it does not wait for other programs */
    bool has_told;      /* that it waits */
    time_t held_since;  /* by another program; or 0 */
};

/* The name of SQLite's way of locking that works in the store's folder; NULL for the usual one. */
const char *oa_store_file_system(oa_arena *arena, oa_store *store);

/* SQLite's busy handler. It waits for as long as it takes, and says so. */
int oa_store_wait(void *store, int tries);

/* From here on the store is a private copy, and its file is left alone. */
bool oa_store_switch_to_copy(oa_store *store, oa_error *error);

/* Each is false, with SQLite's last error or a flaw of the contents explained. */
bool oa_store_failed(const oa_store *store, oa_error *error);
bool oa_store_damaged(const oa_store *store, const char *flaw, oa_error *error);

bool oa_store_exec(oa_store *store, const char *sql, oa_error *error);

/* Opens a writing transaction unless one is open. */
bool oa_store_begin(oa_store *store, oa_error *error);

/* A statement whose parameters and columns are taken in turn. */
typedef struct {
    oa_store *store;
    sqlite3_stmt *statement;
    int next;
    bool failed;
} oa_query;

oa_query oa_query_new(oa_store *store, const char *sql);
void oa_bind_count(oa_query *query, uint64_t value);
void oa_bind_real(oa_query *query, double value);
void oa_bind_text(oa_query *query, const char *text);
void oa_bind_reals(oa_query *query, const void *values, size_t count);

/* Runs the statement up to its next row; false at the end, and after any failure. */
bool oa_query_row(oa_query *query);
uint64_t oa_column_count(oa_query *query);
double oa_column_real(oa_query *query); /* NAN for NULL */
const char *oa_column_text(oa_query *query, oa_arena *arena);
double *oa_column_reals(oa_query *query, oa_arena *arena, size_t *count);

/* Frees the statement and says whether all of it went well. */
bool oa_query_end(oa_query *query, oa_error *error);

/* Runs a statement that returns no rows, and ends it. */
bool oa_query_run(oa_query *query, oa_error *error);

/* Sets the cell's `summary` from its series. Saving first stores the one that the cell brings. */
bool oa_store_load_summary(oa_store *store, oa_arena *arena, oa_cell *cell, oa_error *error);
bool oa_store_save_summary(oa_store *store, oa_arena *arena, oa_cell *cell, oa_error *error);

#endif
