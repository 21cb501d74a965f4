/* What a built-in algorithm has been checked against, and the choice between its variants. */
#ifndef OA_ALGORITHM_EVIDENCE_H
#define OA_ALGORITHM_EVIDENCE_H

#include "engine/params.h"
#include "optarena.h"

/* More traits. t/algorithms/originals.c refuses either without reference runs to show for it. */
enum {
    OA_HELD_TO_CODE = 1 << 8,    /* to runs of its authors' program */
    OA_HELD_TO_RESULTS = 1 << 9, /* to their published results */
};

/* For an algorithm whose authors' program departs from their paper. Only `as=code` is then held to
 * the program, and the traits describe the other variant. */
#define OA_AS_PARAM OA_ADDED_CHOICE("as", "paper|code", "as described, or as the authors' program")

OA_INLINE bool oa_as_code(oa_run *run)
{
    return oa_whole(run, "as") != 0;
}

#endif
