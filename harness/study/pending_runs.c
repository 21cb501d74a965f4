/* Lists a shard's missing runs, so that any first part of the list is a fair sample. */
#include "harness/study/pending_runs.h"

#include <stdlib.h>

/* Of the cells with one series, the one with the most runs comes first. */
static int by_series(const void *left, const void *right)
{
    const oa_task *a = *(const oa_task *const *)left, *b = *(const oa_task *const *)right;
    if (a->cell->series != b->cell->series)
        return a->cell->series < b->cell->series ? -1 : 1;
    if (a->cell->protocol.runs != b->cell->protocol.runs)
        return a->cell->protocol.runs > b->cell->protocol.runs ? -1 : 1;
    return (a > b) - (a < b);
}

static int by_number(const void *left, const void *right)
{
    const oa_pending *a = left, *b = right;
    if (a->number != b->number)
        return a->number < b->number ? -1 : 1;
    return (a->task > b->task) - (a->task < b->task);
}

oa_backlog oa_find_backlog(oa_arena *arena, const oa_plan *plan, oa_shard shard)
{
    const oa_task **tasks = OA_NEW(arena, const oa_task *, plan->task_count);
    oa_backlog backlog = {.runs = OA_NEW(arena, oa_pending, plan->run_count)};

    /* Runs are dealt out by their place in the plan, whatever is stored. */
    uint64_t *runs_before = OA_NEW(arena, uint64_t, plan->task_count + 1);
    for (size_t i = 0; i < plan->task_count; i++) {
        tasks[i] = &plan->tasks[i];
        runs_before[i + 1] = runs_before[i] + tasks[i]->cell->protocol.runs;
    }
    qsort(tasks, plan->task_count, sizeof *tasks, by_series);

    for (size_t i = 0; i < plan->task_count; i++) {
        const oa_cell *cell = tasks[i]->cell;
        if (i > 0 && tasks[i - 1]->cell->series == cell->series)
            continue;
        size_t stored = 0;
        for (uint32_t number = 1; number <= cell->protocol.runs; number++) {
            if (stored < cell->run_count && cell->runs[stored].number == number)
                stored++;
            else if ((runs_before[tasks[i] - plan->tasks] + number - 1) % shard.count ==
                     shard.index - 1)
                backlog.runs[backlog.count++] =
                    (oa_pending){(uint32_t)(tasks[i] - plan->tasks), number};
        }
        backlog.stored += stored;
    }
    qsort(backlog.runs, backlog.count, sizeof *backlog.runs, by_number);
    return backlog;
}
