/* How a worker process shows its watcher that a run is alive, and how far it has come. */
#ifndef OA_HEARTBEAT_H
#define OA_HEARTBEAT_H

#include <stdatomic.h>
#include <stdbool.h>
#include <stdint.h>

/* Lies in memory that both processes share. */
typedef struct {
    atomic_uint beats;
    _Atomic uint64_t evals;
} oa_heartbeat;

/* Makes this process a worker. */
void oa_become_worker(oa_heartbeat *heartbeat);
bool oa_in_worker(void);

/* These do nothing outside a worker. */
void oa_note_progress(void);
void oa_note_evals(uint64_t evals);

#endif
