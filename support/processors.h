/* How much can run at once. */
#ifndef OA_PROCESSORS_H
#define OA_PROCESSORS_H

#include <stddef.h>

/* The processors that this process may use. */
size_t oa_processor_count(void);

#endif
