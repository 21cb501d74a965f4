/* Shows how far `solve` has come. */
#include "cli/solve_progress.h"

#include <inttypes.h>

#include "cli/command.h"
#include "harness/plugin/clock.h"

static const char *describe(oa_arena *arena, const cli_solve_progress *self,
                            const oa_search_state *state, double elapsed)
{
    const oa_best_point *best = oa_best_so_far(state);
    const uint64_t paid = state->evals - state->reused;
    oa_text line = oa_text_new(arena);

    oa_text_add(&line, "%" PRIu64, state->evals);
    if (self->total)
        oa_text_add(&line, " of %" PRIu64, self->total);
    oa_text_add(&line, " evaluations");
    if (best->order && best->ranked > 0)
        oa_text_add(&line, ", least violation %.3g", best->violation);
    else if (best->order && self->objectives == 1)
        oa_text_add(&line, ", best %.7g", best->f[0]);
    if (state->failed)
        oa_text_add(&line, ", %" PRIu64 " failed", state->failed);
    if (paid > 0 && self->total > state->evals)
        oa_text_add(
            &line, "%s",
            cli_time_left(elapsed / (double)paid * (double)(self->total - state->evals)).text);
    return line.chars;
}

/* A terminal's line is renewed a few times a second. A log gets one ever more rarely, and at last
 * every few minutes. */
void cli_show_search(void *watcher, const oa_search_state *state)
{
    cli_solve_progress *self = watcher;
    const double elapsed = oa_seconds_now() - self->progress.start;
    oa_arena arena = {0};

    if (elapsed < self->progress.next_line)
        return;
    const char *line = describe(&arena, self, state, elapsed);
    if (self->progress.on_terminal)
        fprintf(stderr, "\r%s\033[K", line);
    else
        cli_notice("%s", line);
    self->progress.next_line = elapsed + (self->progress.on_terminal ? 0.2 : fmin(elapsed, 300));
    oa_arena_free(&arena);
}

void cli_end_search(const cli_solve_progress *watcher, const oa_search_state *state)
{
    const char *cause = state->first_failure.message;
    cli_progress_end(&watcher->progress);
    if (state->reused)
        cli_notice("%" PRIu64 " of %" PRIu64 " evaluations were taken from the journal",
                   state->reused, state->evals);
    if (state->failed)
        cli_notice("%" PRIu64 " of %" PRIu64 " evaluations failed and count as infeasible%s%s",
                   state->failed, state->evals, *cause ? ". The first: " : "", cause);
}
