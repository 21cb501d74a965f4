/* Asks the system for its processors. */
#include "support/processors.h"

#include <sched.h>
#include <unistd.h>

size_t oa_processor_count(void)
{
#ifdef CPU_COUNT
    cpu_set_t allowed; /* a batch system may grant only some of the machine */
    if (sched_getaffinity(0, sizeof allowed, &allowed) == 0)
        return (size_t)CPU_COUNT(&allowed);
#endif
    const long online = sysconf(_SC_NPROCESSORS_ONLN);
    return online > 0 ? (size_t)online : 1;
}
