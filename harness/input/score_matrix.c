#include "harness/input/score_matrix.h"

#include <math.h>
#include <stdlib.h>

#include "stats/summary.h"

typedef struct {
    const oa_sample *sample;
    const char *row;
    size_t column;
    double value;
} entry;

typedef struct {
    entry *items;
    size_t count;
    bool by_problem;
} entries;

oa_strings oa_sample_algorithms(oa_arena *arena, const oa_samples *samples)
{
    oa_strings names = {0};
    for (size_t i = 0; i < samples->count; i++)
        oa_strings_add_once(arena, &names, samples->items[i].algorithm);
    return names;
}

static bool check_problem(const oa_samples *samples, const char *problem, oa_error *error)
{
    oa_suggestion suggestion = {.typed = problem};
    for (size_t i = 0; i < samples->count; i++)
        if (!problem || oa_same(samples->items[i].problem, problem))
            return true;
    for (size_t i = 0; problem && i < samples->count; i++)
        oa_suggest(&suggestion, samples->items[i].problem);
    return !problem || oa_refuse_unknown(error, "problem", &suggestion, "Name one of the table's.");
}

static int by_row_then_column(const void *left, const void *right)
{
    const entry *a = left, *b = right;
    const int order = strcmp(a->row, b->row);
    return order ? order : (a->column > b->column) - (a->column < b->column);
}

static entries select_entries(oa_arena *arena, const oa_samples *samples, const char *problem,
                              oa_grid *grid)
{
    entries all = {OA_NEW(arena, entry, samples->count)};
    for (const oa_sample *s = samples->items; s < samples->items + samples->count; s++) {
        const size_t column = oa_strings_find(grid->names, s->algorithm);
        if (column == grid->names.count || (problem && !oa_same(s->problem, problem)))
            continue;
        const double value = samples->higher_is_better ? -s->value : s->value;
        all.items[all.count++] = (entry){s, s->run, column, s->infeasible ? INFINITY : value};
        all.by_problem = all.by_problem || !oa_same(s->problem, all.items->sample->problem);
        grid->infeasible += s->infeasible;
    }
    for (size_t i = 0; i < all.count && all.by_problem; i++)
        all.items[i].row = all.items[i].sample->problem;
    qsort(all.items, all.count, sizeof *all.items, by_row_then_column);
    return all;
}

/* Leaves one entry for each row and column; true when there were more. */
static bool summarise_runs(oa_arena *arena, entries *all, bool median)
{
    const size_t count = all->count;
    double *values = OA_NEW(arena, double, count);
    all->count = 0;
    for (size_t first = 0, end = 0; first < count; first = end) {
        entry cell = all->items[first];
        for (; end < count && by_row_then_column(&cell, &all->items[end]) == 0; end++)
            values[end - first] = all->items[end].value;
        if (end - first > 1) {
            const oa_summary summary = oa_summarise(values, end - first);
            cell.value = median ? summary.median : summary.mean;
        }
        all->items[all->count++] = cell;
    }
    return all->count < count;
}

static bool check_pairing(const entries *all, oa_strings names, oa_error *error)
{
    for (size_t first = 0; first < all->count; first += names.count)
        for (size_t j = 0; j < names.count; j++) {
            const entry *start = &all->items[first];
            if (first + j >= all->count || start[j].column != j ||
                !oa_same(start[j].row, start->row))
                return oa_refuse(error,
                                 "%s:%zu: %s \"%.100s\" has no value for %.100s, and this test "
                                 "pairs the values. Supply it, or remove the others.",
                                 start->sample->path, start->sample->line,
                                 all->by_problem ? "problem" : "run", start->row, names.items[j]);
        }
    return true;
}

bool oa_grid_from_samples(oa_arena *arena, const oa_samples *samples, oa_strings algorithms,
                          const oa_grid_options *options, oa_grid *grid, oa_error *error)
{
    *grid = (oa_grid){algorithms, OA_NEW(arena, const double *, algorithms.count),
                      OA_NEW(arena, size_t, algorithms.count)};
    if (!check_problem(samples, options->problem, error))
        return false;

    entries all = select_entries(arena, samples, options->problem, grid);
    grid->summarised = summarise_runs(arena, &all, options->median);
    if (grid->summarised && !options->paired)
        return oa_refuse(error,
                         "%s has runs on several problems, and this test takes those of one. "
                         "Choose it, as in problem=%.100s",
                         all.items->sample->path, all.items->row);
    if (options->paired && !check_pairing(&all, algorithms, error))
        return false;

    double **columns = OA_NEW(arena, double *, algorithms.count);
    for (const entry *e = all.items; e < all.items + all.count; e++)
        *OA_APPEND(arena, columns[e->column], grid->counts[e->column]) = e->value;
    for (size_t j = 0; j < algorithms.count; j++) {
        if (!columns[j])
            return oa_refuse(error, "%.100s has no values for this problem. Choose another.",
                             algorithms.items[j]);
        grid->columns[j] = columns[j];
    }
    return true;
}
