/* How long the rest of a backlog will take, from the runs that are done or under way. */
#ifndef OA_FORECAST_H
#define OA_FORECAST_H

#include "harness/study/pending_runs.h"

typedef struct oa_forecast oa_forecast;

/* One worker's present run. It writes `evals` without a lock, so each has a cache line. */
typedef struct {
    _Alignas(64) _Atomic uint64_t evals;
    size_t task;
    double start;                   /* 0: idle */
    double first_seen, first_evals; /* its pace counts from here, after an interpreter's start */
} oa_run_under_way;

oa_forecast *oa_forecast_new(oa_arena *arena, const oa_plan *plan, const oa_backlog *backlog);

/* The caller keeps these three apart. */
void oa_forecast_begin(oa_run_under_way *run, size_t task);
void oa_forecast_end(oa_forecast *forecast, oa_run_under_way *run);

/* NAN while nothing is known. */
double oa_seconds_left(oa_forecast *forecast, oa_run_under_way *runs, size_t workers);

#endif
