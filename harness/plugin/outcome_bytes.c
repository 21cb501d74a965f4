/* Packs and unpacks a run's result or error. */
#include "harness/plugin/outcome_bytes.h"

static size_t design_size(const oa_problem *problem)
{
    return (problem->objectives + problem->dim) * sizeof(double);
}

oa_text oa_pack_outcome(oa_arena *arena, const oa_problem *problem, const oa_result *result,
                        const oa_error *error)
{
    oa_text bytes = oa_text_new(arena);
    if (!result) {
        oa_text_add(&bytes, "E%s", error->message);
        return bytes;
    }
    oa_text_add(&bytes, "R");
    oa_text_add_bytes(&bytes, (const char *)result, sizeof *result);
    oa_text_add_bytes(&bytes, (const char *)result->x, result->dim * sizeof *result->x);
    oa_text_add_bytes(&bytes, (const char *)result->trace,
                      result->trace_length * sizeof *result->trace);
    oa_text_add_bytes(&bytes, (const char *)result->milestones,
                      result->milestone_count * sizeof *result->milestones);
    oa_text_add_bytes(&bytes, (const char *)result->diversity,
                      result->diversity_count * sizeof *result->diversity);
    oa_text_add_bytes(&bytes, (const char *)result->front,
                      result->front_size * design_size(problem));
    return bytes;
}

bool oa_unpack_outcome(oa_arena *arena, const oa_problem *problem, const char *bytes, size_t length,
                       oa_result *result, oa_error *error)
{
    if (length > 0 && bytes[0] == 'E')
        return oa_fail(error, "%.*s", (int)length - 1, bytes + 1);
    if (length > sizeof *result)
        memcpy(result, bytes + 1, sizeof *result);
    if (length <= sizeof *result || result->dim != problem->dim || result->trace_length > length ||
        result->front_size > length || result->milestone_count > length ||
        result->diversity_count > length ||
        length != 1 + sizeof *result + result->dim * sizeof *result->x +
                      (result->trace_length + result->milestone_count) * sizeof *result->trace +
                      result->diversity_count * sizeof *result->diversity +
                      result->front_size * design_size(problem))
        return oa_fail(error,
                       "its result arrived garbled; look for a write past the end of an array");

    bytes += 1 + sizeof *result;
    result->x = oa_arena_copy(arena, bytes, result->dim, sizeof *result->x);
    bytes += result->dim * sizeof *result->x;
    result->trace = oa_arena_copy(arena, bytes, result->trace_length, sizeof *result->trace);
    bytes += result->trace_length * sizeof *result->trace;
    result->milestones =
        oa_arena_copy(arena, bytes, result->milestone_count, sizeof *result->milestones);
    bytes += result->milestone_count * sizeof *result->milestones;
    result->diversity =
        oa_arena_copy(arena, bytes, result->diversity_count, sizeof *result->diversity);
    bytes += result->diversity_count * sizeof *result->diversity;
    result->front = oa_arena_copy(arena, bytes, result->front_size, design_size(problem));
    return true;
}
