/* The worker's side of the heartbeat. */
#include "harness/plugin/heartbeat.h"

static oa_heartbeat *own;

void oa_become_worker(oa_heartbeat *heartbeat)
{
    own = heartbeat;
}

bool oa_in_worker(void)
{
    return own;
}

void oa_note_progress(void)
{
    if (own)
        atomic_store_explicit(&own->beats,
                              atomic_load_explicit(&own->beats, memory_order_relaxed) + 1,
                              memory_order_relaxed);
}

void oa_note_evals(uint64_t evals)
{
    if (own)
        atomic_store_explicit(&own->evals, evals, memory_order_relaxed);
}
