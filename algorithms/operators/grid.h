/* An archive on an adaptive grid, which prefers its emptier cells. Coello Coello, Pulido and
 * Lechuga, "Handling Multiple Objectives with Particle Swarm Optimization", 2004. */
#ifndef OA_GRID_H
#define OA_GRID_H

#include "optarena.h"

/* clang-format off */
#define OA_GRID_PARAMS                                                            \
    OA_WHOLE("archive", 100, 2, OA_MOST_MEMBERS, "most designs in the archive"), \
    OA_WHOLE("divisions", 20, 1, 1000, "cells of the grid along each objective")
/* clang-format on */

typedef struct {
    oa_archive *archive;
    size_t limit;
    double divisions;
    oa_score *keys;          /* a member's cell, as a cost to sort by */
    size_t *order;           /* the members, cell after cell */
    size_t *firsts, *counts; /* each occupied cell's part of that order */
    double *weights;
    size_t cells;
} oa_grid;

/* For newcomers in batches of at most `batch`. The archive is the run's answer. */
static inline oa_grid oa_grid_new(oa_run *run, size_t batch)
{
    oa_grid grid = {oa_archive_new(run), oa_whole(run, "archive"), oa_real(run, "divisions")};
    const size_t room = grid.limit + batch;
    grid.keys = oa_alloc(run, room, sizeof *grid.keys);
    grid.order = oa_alloc(run, room, sizeof *grid.order);
    grid.firsts = oa_alloc(run, room, sizeof *grid.firsts);
    grid.counts = oa_alloc(run, room, sizeof *grid.counts);
    grid.weights = oa_alloc(run, room, sizeof *grid.weights);
    oa_answer_with(run, &grid.archive->members);
    return grid;
}

/* Spans the grid over the members, and groups them by cell. */
static inline void oa_grid_fill_cells(oa_run *run, oa_grid *grid)
{
    const oa_population *members = &grid->archive->members;
    const size_t size = members->size;

    for (size_t i = 0; i < size; i++) {
        grid->keys[i] = (oa_score){0};
        grid->order[i] = i;
    }
    for (size_t m = 0; m < run->objectives; m++) {
        const size_t *sorted = grid->archive->sorted + m * grid->archive->room;
        const double least = oa_objectives(members, sorted[0])[m];
        const double scale =
            grid->divisions / (oa_objectives(members, sorted[size - 1])[m] - least);
        for (size_t i = 0; i < size; i++) {
            const double place = (oa_objectives(members, i)[m] - least) * scale;
            grid->keys[i].cost = grid->keys[i].cost * grid->divisions +
                                 (place < grid->divisions ? (int)place : grid->divisions - 1);
        }
    }
    oa_rank(run, &(oa_population){.size = size, .scores = grid->keys}, grid->order);
    grid->cells = 0;
    for (size_t k = 0; k < size; k++) {
        if (k == 0 || grid->keys[grid->order[k]].cost != grid->keys[grid->order[k - 1]].cost) {
            grid->firsts[grid->cells] = k;
            grid->counts[grid->cells++] = 0;
        }
        grid->counts[grid->cells - 1]++;
    }
}

/* Drops random members of the fullest cells. A key's `feasible` marks them. */
static inline void oa_grid_trim(oa_run *run, oa_grid *grid)
{
    const size_t size = grid->archive->members.size;
    for (size_t left = size; left > grid->limit; left--) {
        size_t cell = oa_below(run, grid->cells);
        for (size_t c = 0; c < grid->cells; c++)
            cell = grid->counts[c] > grid->counts[cell] ? c : cell;
        size_t *members = grid->order + grid->firsts[cell];
        const size_t pick = oa_below(run, grid->counts[cell]);
        grid->keys[members[pick]].feasible = true;
        members[pick] = members[--grid->counts[cell]];
    }
    for (size_t i = size; i-- > 0;)
        if (grid->keys[i].feasible)
            oa_archive_remove(run, grid->archive, i);
}

static inline void oa_grid_offer(oa_run *run, oa_grid *grid, const oa_population *newcomers)
{
    for (size_t i = 0; i < newcomers->size; i++)
        oa_archive_offer(run, grid->archive, newcomers, i);
    oa_grid_fill_cells(run, grid);
    if (grid->archive->members.size > grid->limit) {
        oa_grid_trim(run, grid);
        oa_grid_fill_cells(run, grid);
    }
    double sum = 0;
    for (size_t c = 0; c < grid->cells; c++)
        grid->weights[c] = sum += 1 / (double)grid->counts[c];
}

/* A random member of a cell that is drawn in inverse proportion to its members. */
static inline const oa_vec *oa_grid_leader(oa_run *run, const oa_grid *grid)
{
    const double mark = oa_uniform(run) * grid->weights[grid->cells - 1];
    size_t cell = 0;
    for (size_t span = grid->cells; span > 1; span -= span / 2)
        cell += grid->weights[cell + span / 2 - 1] < mark ? span / 2 : 0;
    return oa_row(&grid->archive->members,
                  grid->order[grid->firsts[cell] + oa_below(run, grid->counts[cell])]);
}

#endif
