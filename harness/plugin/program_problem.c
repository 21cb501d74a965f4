/* A problem in a program of its own: it describes itself, then answers point by point. */
#include "engine/wrappers.h"
#include "harness/plugin/description.h"
#include "harness/plugin/heartbeat.h"
#include "harness/plugin/options.h"
#include "harness/plugin/plugin_name.h"
#include "harness/plugin/program.h"

typedef struct {
    const char *path;
    oa_params params;
} program;

static const char *next_line(oa_channel *channel, oa_error *error)
{
    const char *line = oa_channel_exchange(channel, error);
    error->status = line ? error->status : OA_FAILED;
    return line;
}

static bool ask(oa_channel *channel, const oa_problem *problem, const oa_batch *batch, size_t i,
                oa_error *error)
{
    const size_t constraints = oa_constraint_count(problem);
    oa_text_add(&channel->outgoing, "evaluate");
    oa_add_numbers(&channel->outgoing, batch->x + i * batch->stride, problem->dim);
    oa_text_add(&channel->outgoing, "\n");

    const char *line = next_line(channel, error);
    if (!line)
        return false;
    const char *rest = oa_after_word(line, "values");
    size_t count = 0;
    for (size_t m = 0; rest && m < problem->objectives; m++) {
        double unwanted;
        count += oa_take_numbers(&rest,
                                 batch->f ? batch->f + i * problem->objectives + m : &unwanted, 1);
    }
    count += rest && batch->g ? oa_take_numbers(&rest, batch->g + i * constraints, constraints) : 0;
    oa_note_progress();
    return (rest && !*rest && count == problem->objectives + constraints) ||
           oa_fail(error,
                   "it printed \"%.60s\" where \"values\" and %zu numbers were due; print anything "
                   "else to "
                   "standard error",
                   line, problem->objectives + constraints);
}

/* Each run starts the program afresh, and `release` ends it. */
static void evaluate(const oa_problem *problem, const oa_batch *batch)
{
    const program *self = problem->data;
    oa_channel *channel = batch->scratch;
    oa_error error = {0};
    bool sound = channel->pid != 0 || oa_start_plugin(channel, self->path, &self->params, &error);

    for (size_t i = 0; sound && i < batch->count; i++)
        sound = ask(channel, problem, batch, i, &error);
    if (!sound) {
        oa_error_prefix(&error, "%s", self->path);
        oa_plugins.on_failure(&error);
    }
}

static void release(void *scratch)
{
    oa_channel_close(scratch);
}

static bool hear_description(oa_arena *arena, oa_channel *channel, oa_problem *problem,
                             oa_error *error)
{
    oa_description description = {0};
    oa_text_add(&channel->outgoing, "describe\n");
    oa_channel_hang_up(channel); /* or an algorithm would wait for its start */
    for (const char *line; (line = next_line(channel, error));) {
        if (oa_after_word(line, "end"))
            return oa_apply_description(arena, &description, problem, error);
        if (!oa_read_description(arena, line, &description, error))
            return false;
    }
    return oa_error_at(error, "it did not describe a problem");
}

static bool setup(oa_problem *problem, oa_params *params, oa_arena *arena, oa_error *error)
{
    oa_channel channel = {0};
    problem->data = oa_arena_copy(arena, &(program){problem->id, *params}, 1, sizeof(program));
    const bool done = oa_start_plugin(&channel, problem->id, params, error) &&
                      hear_description(arena, &channel, problem, error);
    oa_channel_close(&channel);
    return done;
}

oa_problem *oa_program_problem(oa_arena *arena, oa_spec spec)
{
    oa_take_wrapper_settings(arena, NULL, &spec); /* those are not the program's */
    const oa_problem problem = {.title = "A program",
                                .evaluate = evaluate,
                                .scratch_size = sizeof(oa_channel),
                                .release = release,
                                .params = oa_params_as_given(arena, spec),
                                .setup = setup};
    return oa_arena_copy(arena, &problem, 1, sizeof problem);
}
