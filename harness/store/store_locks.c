/* Sharing a store: on file systems without locks, and with programs that hold it for long. */
#include <errno.h>
#include <fcntl.h>
#include <time.h>
#include <unistd.h>

#include "harness/store/store_sql.h"

enum { NAP_MILLISECONDS = 20, SECONDS_OF_SILENCE = 2 };

void (*oa_store_notice)(const char *format, ...);

/* Closing a file drops the process's locks on it, so the store itself is tried only where there is
 * no .lock, and so no writer. */
static bool has_locks(oa_arena *arena, const oa_store *store)
{
    int file = open(oa_format(arena, "%s/.lock", store->folder),
                    O_RDONLY | O_NOFOLLOW | O_NONBLOCK | O_CLOEXEC);
    file = file >= 0 ? file : open(store->path, O_RDONLY | O_NONBLOCK | O_CLOEXEC);
    if (file < 0)
        return true;
    struct flock range = {.l_type = F_RDLCK, .l_whence = SEEK_SET, .l_len = 1};
    const bool works = fcntl(file, F_SETLK, &range) == 0 || errno == EAGAIN || errno == EACCES;
    close(file);
    return works;
}

const char *oa_store_file_system(oa_arena *arena, oa_store *store)
{
    if (has_locks(arena, store))
        return NULL;
    store->locks_by_name = access(store->folder, W_OK) == 0;
    return store->locks_by_name ? "unix-dotfile" : "unix-none";
}

static void tell_once(oa_store *store)
{
    const time_t now = time(NULL);
    store->held_since = store->held_since ? store->held_since : now;
    if (store->has_told || now - store->held_since < SECONDS_OF_SILENCE || !oa_store_notice)
        return;
    store->has_told = true;
    if (store->locks_by_name)
        oa_store_notice("waiting for another program that holds %s. If none is running, a killed "
                        "one has left its lock: remove %s.lock.",
                        store->path, store->path);
    else
        oa_store_notice("waiting for another program that holds %s. Close it, or end its "
                        "transaction; nothing is lost meanwhile.",
                        store->path);
}

int oa_store_wait(void *store, int tries)
{
    oa_store *self = store;
    if (tries == 0 && !self->is_hurried)
        self->held_since = 0;
    tell_once(self);
    if (self->is_hurried)
        return 0;
    sqlite3_sleep(NAP_MILLISECONDS);
    return 1;
}

bool oa_store_commit_if_free(oa_store *store, oa_error *error)
{
    store->is_hurried = true;
    const bool done = oa_store_commit(store, error);
    store->is_hurried = false;
    if (done)
        store->held_since = 0;
    return done || sqlite3_errcode(store->db) == SQLITE_BUSY;
}

/* The copy is a temporary file of SQLite's, which stays in memory while it is small. */
bool oa_store_switch_to_copy(oa_store *store, oa_error *error)
{
    sqlite3 *copy = NULL;
    sqlite3_backup *backup = sqlite3_open("", &copy) == SQLITE_OK
                                 ? sqlite3_backup_init(copy, "main", store->db, "main")
                                 : NULL;
    const bool whole = backup && sqlite3_backup_step(backup, -1) == SQLITE_DONE;
    sqlite3_backup_finish(backup);
    sqlite3_close(store->db);
    store->db = copy;
    return whole || oa_store_failed(store, error);
}
