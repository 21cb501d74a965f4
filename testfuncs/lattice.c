/* Das and Dennis's lattice. Where all its points lie on the simplex's edge, a second layer of half
 * the size fills the middle, as in Deb and Jain's NSGA-III. */
#include "testfuncs/lattice.h"

enum { MOST_IN_A_LAYER = 1001 };

/* The next way to deal out the same total; false after the last. */
static bool deal_again(size_t *parts, size_t count)
{
    size_t i = 0;
    while (i + 1 < count && parts[i] == 0)
        i++;
    if (i + 1 == count)
        return false;
    const size_t rest = parts[i] - 1;
    parts[i] = 0;
    parts[0] = rest;
    parts[i + 1]++;
    return true;
}

double *oa_simplex_lattice(oa_arena *arena, size_t objectives, size_t *count)
{
    size_t steps = 1, size = objectives;
    for (; size * (steps + objectives) / (steps + 1) <= MOST_IN_A_LAYER; steps++)
        size = size * (steps + objectives) / (steps + 1);
    *count = steps < objectives ? 2 * size : size;

    double *points = OA_NEW(arena, double, *count *objectives), *at = points;
    size_t *parts = OA_NEW(arena, size_t, objectives);
    parts[0] = steps;
    do {
        for (size_t m = 0; m < objectives; m++)
            *at++ = (double)parts[m] / (double)steps;
    } while (deal_again(parts, objectives));
    for (size_t i = 0; i < (*count - size) * objectives; i++)
        at[i] = (points[i] + 1 / (double)objectives) / 2;
    return points;
}
