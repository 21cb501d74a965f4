/* Holm, "A simple sequentially rejective multiple test procedure" (1979). */
#include "stats/adjust.h"

#include <math.h>

#include "stats/ranks.h"
#include "support/arena.h"

void oa_holm_adjust(const double *p, size_t count, double *adjusted)
{
    oa_arena scratch = {0};
    size_t *order = OA_NEW(&scratch, size_t, count), family = 0;
    for (size_t i = 0; i < count; i++)
        family += isnan(p[i]) ? 0 : 1;
    oa_order(p, count, order);

    double highest = 0;
    for (size_t i = 0; i < count; i++) {
        if (i < family)
            highest = fmax(highest, fmin(1, (double)(family - i) * p[order[i]]));
        adjusted[order[i]] = i < family ? highest : NAN;
    }
    oa_arena_free(&scratch);
}
