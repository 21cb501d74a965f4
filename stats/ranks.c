/* Stable sorting, and mean ranks for ties. */
#include "stats/ranks.h"

#include <math.h>
#include <stdlib.h>

#include "support/arena.h"

typedef struct {
    double value;
    size_t position;
} placed_value;

int oa_compare_values(double a, double b)
{
    if (isnan(a) || isnan(b))
        return !isnan(b) - !isnan(a);
    return (a > b) - (a < b);
}

static int by_value(const void *a, const void *b)
{
    return oa_compare_values(*(const double *)a, *(const double *)b);
}

static int by_value_then_position(const void *left, const void *right)
{
    const placed_value *a = left, *b = right;
    const int order = oa_compare_values(a->value, b->value);
    return order ? order : (a->position > b->position) - (a->position < b->position);
}

void oa_sort_values(double *values, size_t count)
{
    if (count > 1)
        qsort(values, count, sizeof *values, by_value);
}

void oa_order(const double *values, size_t count, size_t *order)
{
    oa_arena scratch = {0};
    placed_value *placed = OA_NEW(&scratch, placed_value, count);
    for (size_t i = 0; i < count; i++)
        placed[i] = (placed_value){values[i], i};
    qsort(placed, count, sizeof *placed, by_value_then_position);
    for (size_t i = 0; i < count; i++)
        order[i] = placed[i].position;
    oa_arena_free(&scratch);
}

double oa_average_ranks(const double *values, size_t count, double *ranks)
{
    oa_arena scratch = {0};
    size_t *order = OA_NEW(&scratch, size_t, count);
    double ties = 0;

    oa_order(values, count, order);
    for (size_t first = 0, end = 0; first < count; first = end) {
        while (end < count && oa_compare_values(values[order[first]], values[order[end]]) == 0)
            end++;
        for (size_t i = first; i < end; i++)
            ranks[order[i]] = (double)(first + 1 + end) / 2;
        const double t = (double)(end - first);
        ties += (t - 1) * t * (t + 1);
    }
    oa_arena_free(&scratch);
    return ties;
}
