/* Reads and edits single settings in the text of a spec, such as "sphere:dim=10". */
#ifndef OA_SPEC_H
#define OA_SPEC_H

#include "engine/params.h"

/* The value of a spec's last setting of that name, or NULL; and the spec without any. */
const char *oa_spec_value(oa_arena *arena, const char *spec, const char *name);
const char *oa_spec_without(oa_arena *arena, const char *spec, const char *name);

/* The spec with that dimension in place of any that it names. */
const char *oa_spec_in(oa_arena *arena, const char *spec, size_t dim);

#endif
