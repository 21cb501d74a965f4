/* Numbers as a reader sees them in tables, figures and sentences. */
#ifndef OA_NUMBER_TEXT_H
#define OA_NUMBER_TEXT_H

#include "support/text.h"

/* 0, 1.500, 30665, 1.235e-07, inf; NaN is a dash. */
const char *oa_rounded_text(oa_arena *arena, double value, int significant_digits);

/* With separators: 500,000. */
const char *oa_count_text(oa_arena *arena, uint64_t count);

#endif
