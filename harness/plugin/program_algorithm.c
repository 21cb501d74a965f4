/* An algorithm in a program of its own: it sends batches of points and gets their scores. */
#include <inttypes.h>

#include "engine/gate.h"
#include "harness/plugin/plugin_name.h"
#include "harness/plugin/program.h"

static void introduce(const oa_run *run, oa_text *out)
{
    const uint64_t seed = oa_gate_of(run)->job->seed;
    oa_text_add(out, "seed %" PRIu64 "\nseed32 %" PRIu64 "\nevals %" PRIu64, seed,
                seed & UINT32_MAX, run->budget.evals);
    oa_text_add(out, "\nobjectives %zu\nconstraints %zu\nlower", run->objectives, run->constraints);
    oa_add_numbers(out, oa_coords(run->lower), run->dim);
    oa_text_add(out, "\nupper");
    oa_add_numbers(out, oa_coords(run->upper), run->dim);
    oa_text_add(out, "\nstart\n");
}

/* Evaluates the line's points, a bufferful at a time, and writes the answer. */
static void serve(oa_run *run, const char *line, const oa_population *buffer, oa_text *out)
{
    const char *rest = oa_after_word(line, "evaluate");
    if (!rest || !*rest)
        oa_give_up(run,
                   "it printed \"%.60s\" where \"evaluate\" and points were due; print anything "
                   "else to standard error",
                   line);

    oa_text_add(out, "scores");
    while (*rest) {
        oa_population batch = oa_slice(buffer, 0, 0);
        for (; *rest && batch.size < buffer->size; batch.size++)
            if (oa_take_numbers(&rest, oa_coords(oa_row(buffer, batch.size)), run->dim) < run->dim)
                oa_give_up(run, "each point needs %zu numbers, but one is cut short%s%.40s",
                           run->dim, *rest ? " by " : "", rest);
        oa_evaluate(run, &batch);
        for (size_t i = 0; i < batch.size; i++) {
            oa_add_numbers(out, &batch.scores[i].unmet, 1);
            oa_add_numbers(out,
                           run->objectives > 1 ? oa_objectives(&batch, i) : &batch.scores[i].cost,
                           run->objectives);
        }
    }
    oa_text_add(out, "\n");
}

/* A failure ends the process that this runs in, and with it the program. */
static void converse(oa_run *run)
{
    const oa_method *method = oa_gate_of(run)->job->method;
    const oa_population *buffer = oa_population_new(run, OA_CHUNK);
    oa_channel channel = {0};
    oa_error error;

    if (!oa_start_plugin(&channel, method->algorithm->id, &method->params, &error))
        oa_give_up(run, "%s", error.message);
    introduce(run, &channel.outgoing);
    do {
        const char *line = oa_channel_exchange(&channel, &error);
        if (!line && error.status == OA_OK)
            break;
        if (!line)
            oa_give_up(run, "%s", error.message);
        serve(run, line, buffer, &channel.outgoing);
    } while (oa_iterate(run));
    channel.outgoing.length = 0;
    oa_text_add(&channel.outgoing, "stop\n");
    oa_channel_close(&channel);
}

oa_algorithm oa_program_algorithm(oa_arena *arena, oa_spec spec)
{
    return (oa_algorithm){
        .title = "A program",
        .notes = "It is started for each run, and speaks the protocol of docs/plugin-protocol.md.",
        .traits = OA_ANY_OBJECTIVES,
        .params = oa_params_as_given(arena, spec),
        .optimise = converse};
}
