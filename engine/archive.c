/* The Pareto archive. It keeps its members sorted by each objective, so crowding needs no sort. */
#include "engine/gate.h"

static size_t *sorted_by(const oa_archive *archive, size_t m)
{
    return archive->sorted + m * archive->room;
}

static void enlarge(oa_run *run, oa_archive *archive, size_t room)
{
    const oa_archive old = *archive;
    archive->members = *oa_population_new(run, room);
    archive->members.size = old.members.size;
    archive->room = room;
    archive->sorted = oa_alloc(run, room * run->objectives, sizeof *archive->sorted);
    for (size_t i = 0; i < old.members.size; i++) {
        oa_copy_member(run, &archive->members, i, &old.members, i);
        for (size_t m = 0; m < run->objectives; m++)
            sorted_by(archive, m)[i] = sorted_by(&old, m)[i];
    }
}

oa_archive *oa_archive_new(oa_run *run)
{
    oa_archive *archive = oa_alloc(run, 1, sizeof *archive);
    enlarge(run, archive, 4);
    return archive;
}

/* How many members have a lower objective m than `value`, or with `or_equal` no higher. */
OA_INLINE size_t count_below(const oa_archive *archive, size_t m, double value, bool or_equal)
{
    const size_t *sorted = sorted_by(archive, m);
    const double *f = archive->members.f + m;
    const size_t step = archive->members.objectives;
    size_t low = 0;

    for (size_t span = archive->members.size; span > 0; span /= 2) { /* without a branch to miss */
        const double other = f[sorted[low + span / 2] * step];
        low += (size_t)(or_equal ? other <= value : other < value) * (span - span / 2);
    }
    return low;
}

static size_t place_of(const oa_archive *archive, size_t m, size_t i)
{
    size_t place = count_below(archive, m, oa_objectives(&archive->members, i)[m], false);
    while (sorted_by(archive, m)[place] != i)
        place++;
    return place;
}

void oa_archive_remove(oa_run *run, oa_archive *archive, size_t i)
{
    const size_t last = archive->members.size - 1;
    for (size_t m = 0; m < run->objectives; m++) {
        size_t *sorted = sorted_by(archive, m);
        const size_t place = place_of(archive, m, i);
        sorted[place_of(archive, m, last)] = i;
        memmove(sorted + place, sorted + place + 1, (last - place) * sizeof *sorted);
    }
    oa_copy_member(run, &archive->members, i, &archive->members, last);
    oa_objectives(&archive->members, i)[0] = oa_objectives(&archive->members, last)[0];
    archive->members.size = last;
}

void oa_archive_add(oa_run *run, oa_archive *archive, const oa_population *from, size_t j)
{
    const size_t i = archive->members.size;
    if (i == archive->room)
        enlarge(run, archive, 2 * i);
    oa_copy_member(run, &archive->members, i, from, j);
    oa_objectives(&archive->members, i)[0] =
        run->objectives == 1 ? from->scores[j].cost : oa_objectives(from, j)[0];
    for (size_t m = 0; m < run->objectives; m++) {
        size_t *sorted = sorted_by(archive, m);
        const size_t place = count_below(archive, m, oa_objectives(&archive->members, i)[m], true);
        memmove(sorted + place + 1, sorted + place, (i - place) * sizeof *sorted);
        sorted[place] = i;
    }
    archive->members.size++;
}

/* All members are equally violated. Where the candidate is too, only the objectives count. */
static bool is_alike(const oa_population *members, const oa_population *from, size_t j)
{
    return from->objectives > 1 && members->size > 0 &&
           members->scores[0].unmet == from->scores[j].unmet;
}

/* Of two objectives, only the last member with no higher first one can dominate the candidate. */
static bool is_covered(oa_run *run, const oa_archive *archive, const oa_population *from, size_t j)
{
    const oa_population *members = &archive->members;
    const double *f = oa_objectives(from, j);
    const bool alike = is_alike(members, from, j);
    if (alike && from->objectives > 2)
        return oa_gate_of(run)->kernels->count_covering(members, f) > 0;

    const size_t end = alike ? count_below(archive, 0, f[0], true) : members->size;
    return end > 0 && oa_compare(members, archive->sorted[end - 1], from, j) <= OA_DOMINATES;
}

bool oa_archive_admits(oa_run *run, oa_archive *archive, const oa_population *from, size_t j)
{
    if (is_covered(run, archive, from, j))
        return false;

    const oa_population *members = &archive->members;
    const double *f = oa_objectives(from, j);
    const bool alike = is_alike(members, from, j);
    size_t left = alike && from->objectives > 2
                      ? oa_gate_of(run)->kernels->count_covered(members, f)
                      : members->size;

    for (size_t k = alike && left > 0 ? count_below(archive, 0, f[0], false) : 0;
         left > 0 && k < members->size;) {
        if ((!alike ||
             oa_may_cover(f, oa_objectives(members, archive->sorted[k]), from->objectives)) &&
            oa_compare(from, j, members, archive->sorted[k]) == OA_DOMINATES) {
            oa_archive_remove(run, archive, archive->sorted[k]);
            left--;
        } else if (from->objectives == 2) {
            break;
        } else {
            k++;
        }
    }
    return true;
}

void oa_add_gaps(const oa_population *members, size_t m, const size_t *sorted, size_t count,
                 bool infinite_ends, double *distances)
{
    const double *f = members->f + m;
    const size_t step = members->objectives;
    const double range = f[sorted[count - 1] * step] - f[sorted[0] * step];
    const double scale = 1 / (range * (double)step);

    if (range > 0 && isfinite(scale) && isfinite(range)) {
        double before = f[sorted[0] * step], own = before;
        for (size_t k = 0; k + 1 < count; k++) {
            const double after = f[sorted[k + 1] * step];
            distances[sorted[k]] += (after - before) * scale;
            before = own;
            own = after;
        }
        distances[sorted[count - 1]] += (own - before) * scale;
    }
    if (infinite_ends)
        distances[sorted[0]] = distances[sorted[count - 1]] = INFINITY;
}

void oa_archive_crowding(const oa_archive *archive, bool infinite_ends, double *distances)
{
    const oa_population *members = &archive->members;
    memset(distances, 0, members->size * sizeof *distances);
    for (size_t m = 0; m < members->objectives && members->size > 0; m++)
        oa_add_gaps(members, m, sorted_by(archive, m), members->size, infinite_ends, distances);
}

void oa_archive_thin(oa_run *run, oa_archive *archive, size_t size)
{
    while (archive->members.size > size) {
        double *distances =
            oa_gate_workspace(oa_gate_of(run), archive->members.size * sizeof *distances);
        size_t crowded = 0;
        oa_archive_crowding(archive, true, distances);
        for (size_t i = 1; i < archive->members.size; i++)
            crowded = distances[i] < distances[crowded] ? i : crowded;
        oa_archive_remove(run, archive, crowded);
    }
}
