/* Plug-ins that are loaded into this process: C, C++ and shared objects. */
#ifndef OA_NATIVE_H
#define OA_NATIVE_H

#include "harness/plugin/sources.h"

/* Compiles the first of the sources unless the cache has it, adds all that went into it, and loads
 * it. `name` is what messages call it. */
void *oa_load_native(oa_sources *sources, const char *name, oa_error *error);

/* The library's record of that kind, "algorithm" or "problem". */
const void *oa_native_record(void *library, const char *name, const char *kind, oa_error *error);

/* Its oa_optimise, or NULL. */
const void *oa_native_plain_entry(void *library);

#endif
