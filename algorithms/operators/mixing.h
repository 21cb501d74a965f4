/* A point made of other points' coordinates. */
#ifndef OA_MIXING_H
#define OA_MIXING_H

#include "engine/transpose.h"
#include "optarena.h"

/* Each coordinate comes from a random member. The draws are those of oa_below, coordinate after
 * coordinate, but are taken a vector at a time wherever the stream has that many ready. */
OA_INLINE void oa_mix_members(oa_run *run, oa_vec *row, const oa_population *members)
{
    typedef int32_t places __attribute__((vector_size(4 * OA_WIDTH)));
    const oa_stream *stream = &run->streams[OA_UNIFORMS];

    for (size_t b = 0, j = 0; j < run->dim; b++) {
        const size_t count = run->dim - j < OA_WIDTH ? run->dim - j : OA_WIDTH;
        if (stream->end - stream->next < OA_WIDTH) {
            for (const size_t end = j + count; j < end; j++)
                oa_coords(row)[j] = oa_coords(oa_row(members, oa_below(run, members->size)))[j];
            continue;
        }
        const oa_vec u = oa_load(oa_draw(run, OA_UNIFORMS, count));
        const places chosen = __builtin_convertvector(u * (double)(int64_t)members->size, places);
        const places starts =
            chosen * (int32_t)members->stride + __builtin_convertvector(run->position[b], places);
        const oa_bits wide = __builtin_convertvector(starts, oa_bits);
        size_t at[OA_WIDTH];
        memcpy(at, &wide, sizeof at);
        OA_VIA_MEMORY(at);
        row[b] = oa_load_places(members->x, at);
        j += count;
    }
}

#endif
