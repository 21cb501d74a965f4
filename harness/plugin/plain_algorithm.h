/* An algorithm that is written against optarena/plain.h. */
#ifndef OA_PLAIN_ALGORITHM_H
#define OA_PLAIN_ALGORITHM_H

#include "harness/plugin/record.h"

/* `symbol` is its oa_optimise. */
oa_plugin_record oa_plain_algorithm(oa_arena *arena, oa_spec spec, const void *symbol);

#endif
