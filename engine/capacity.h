/* How large a population may be beside the number of variables. */
#ifndef OA_CAPACITY_H
#define OA_CAPACITY_H

#include <stdbool.h>
#include <stddef.h>

static inline bool oa_too_many_members(double members, size_t dim)
{
    return members * (double)dim > 1e8;
}

#endif
