/* How far an algorithm is known to behave as its authors' own. */
#ifndef OA_EVIDENCE_H
#define OA_EVIDENCE_H

#include "engine/job.h"

typedef enum {
    OA_EVIDENCE_NONE, /* it is not built in, and claims nothing */
    OA_EVIDENCE_RECONSTRUCTED,
    OA_EVIDENCE_DESCRIPTION,
    OA_EVIDENCE_RESULTS,
    OA_EVIDENCE_CODE,
} oa_evidence;

/* Of the variant that the parameters choose. */
oa_evidence oa_evidence_of(oa_arena *arena, const oa_method *method);

/* Of stored runs, from their cell's spec and key. None for a plug-in, for imported runs, and for
 * runs of another revision than today's. */
oa_evidence oa_evidence_of_runs(oa_arena *arena, const char *spec, const char *key);

/* One word, and what it means. Both are NULL for none. */
const char *oa_evidence_name(oa_evidence evidence);
const char *oa_evidence_meaning(oa_evidence evidence);

#endif
