/* Wall time, for progress and time limits; never for results. */
#ifndef OA_CLOCK_H
#define OA_CLOCK_H

#include <time.h>

static inline double oa_seconds_now(void)
{
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + 1e-9 * (double)time.tv_nsec;
}

#endif
