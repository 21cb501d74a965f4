/* What some authors' archives ask beyond Pareto dominance. */
#ifndef OA_DOMINANCE_H
#define OA_DOMINANCE_H

#include "optarena.h"

/* Less violation, or as much and a strictly lower value of every objective. */
OA_INLINE bool oa_beats_everywhere(const oa_population *a, size_t i, const oa_population *b,
                                   size_t j)
{
    bool lower = true;
    for (size_t m = 0; m < a->objectives; m++)
        lower &= oa_objectives(a, i)[m] < oa_objectives(b, j)[m];
    return a->scores[i].unmet == b->scores[j].unmet ? lower
                                                    : a->scores[i].unmet < b->scores[j].unmet;
}

/* How many members have a first objective below `value`, or with `or_equal` no higher. */
OA_INLINE size_t oa_first_below(const oa_archive *archive, double value, bool or_equal)
{
    size_t low = 0;
    for (size_t span = archive->members.size; span > 0; span /= 2) {
        const double other = oa_objectives(&archive->members, archive->sorted[low + span / 2])[0];
        low += (size_t)(or_equal ? other <= value : other < value) * (span - span / 2);
    }
    return low;
}

/* Whether a member refuses the candidate, by being no worse in any objective or with `strictly`
 * better in all. The members are equally violated, and the likeliest are tried first. */
OA_INLINE bool oa_is_refused(const oa_archive *archive, const oa_population *from, size_t j,
                             bool strictly)
{
    const oa_population *members = &archive->members;
    if (members->size > 0 && members->scores[0].unmet != from->scores[j].unmet)
        return members->scores[0].unmet < from->scores[j].unmet;
    for (size_t k = oa_first_below(archive, oa_objectives(from, j)[0], !strictly); k-- > 0;)
        if (strictly ? oa_beats_everywhere(members, archive->sorted[k], from, j)
                     : oa_compare(members, archive->sorted[k], from, j) <= OA_DOMINATES)
            return true;
    return false;
}

/* A quick test: false rules out that the candidate dominates or equals a member. */
OA_INLINE bool oa_may_evict(const oa_archive *archive, const oa_population *from, size_t j)
{
    const oa_population *members = &archive->members;
    const double *f = oa_objectives(from, j);
    const size_t last = from->objectives - 1;
    bool found = members->size > 0 && members->scores[0].unmet != from->scores[j].unmet;
    for (size_t k = oa_first_below(archive, f[0], false); k < members->size; k++) {
        const double *g = oa_objectives(members, archive->sorted[k]);
        found |= (f[last] <= g[last]) & (f[last - 1] <= g[last - 1]);
    }
    return found;
}

/* A member with the same values as member j of `from`, or SIZE_MAX. */
static inline size_t oa_twin(const oa_archive *archive, const oa_population *from, size_t j)
{
    const oa_population *members = &archive->members;
    for (size_t i = 0; i < members->size; i++)
        if (oa_objectives(members, i)[0] == oa_objectives(from, j)[0] &&
            oa_compare(members, i, from, j) == OA_EQUAL)
            return i;
    return SIZE_MAX;
}

/* The least and the greatest value of objective m in an archive that is not empty. */
typedef struct {
    double least, most;
} oa_extent;

OA_INLINE oa_extent oa_archive_extent(const oa_archive *archive, size_t m)
{
    const size_t *sorted = archive->sorted + m * archive->room;
    return (oa_extent){oa_objectives(&archive->members, sorted[0])[m],
                       oa_objectives(&archive->members, sorted[archive->members.size - 1])[m]};
}

#endif
