#include "harness/input/layouts.h"

#include <ctype.h>
#include <math.h>
#include <stdint.h>

/* Where a table has two headings of a role, the earlier in the list counts. */
static const char *const headings[OA_ROLE_NONE] = {
    [OA_ROLE_ALGORITHM] = "algorithm algorithmname algorithms alg algo algid optimiser optimizer "
                          "solver method",
    [OA_ROLE_PROBLEM] = "problem problemname problems function functions func funcid fun fn fid "
                        "benchmark dataset instance task case block",
    [OA_ROLE_DIMENSION] = "dimension dimensions dim",
    [OA_ROLE_RUN] = "run runs runid runno executionid trial repetition replicate rep seed row id "
                    "index no",
    [OA_ROLE_VALUE] = "value indicatorvalue metricvalue best bestfitness fitness result error "
                      "score objective cost",
    [OA_ROLE_INDICATOR] = "indicator indicatorname metric metricname measure",
    [OA_ROLE_HIGHER] = "higherisbetter maximise maximize",
    [OA_ROLE_FEASIBLE] = "feasible",
};

/* Where the word stands in the list; SIZE_MAX when it does not. */
static size_t place_among(const char *word, const char *list)
{
    for (const char *next = list; *next; next += strspn(next, " ")) {
        const char *listed = next, *c = word;
        next += strcspn(next, " ");
        for (; *c; c++)
            if (listed < next && tolower((unsigned char)*c) == *listed)
                listed++;
            else if (!strchr(" _-.", *c))
                break;
        if (!*c && listed == next)
            return (size_t)(next - list);
    }
    return SIZE_MAX;
}

bool oa_word_among(const char *word, const char *list)
{
    return place_among(word, list) != SIZE_MAX;
}

oa_role oa_role_of(const char *heading)
{
    oa_role role = 0;
    while (role < OA_ROLE_NONE && !oa_word_among(heading, headings[role]))
        role++;
    return role;
}

size_t oa_role_column(const oa_sheet_row *header, oa_role role)
{
    size_t column = SIZE_MAX, earliest = SIZE_MAX;
    for (size_t i = 0; i < header->count; i++) {
        const size_t place = place_among(header->cells[i], headings[role]);
        if (place < earliest) {
            earliest = place;
            column = i;
        }
    }
    return column;
}

bool oa_layout_value(const oa_layout *in, const oa_sheet_row *row, size_t column, double *value)
{
    if (!oa_sheet_number(in->sheet, row, column, value, in->error))
        return false;
    return !isnan(*value) ||
           oa_refuse_row(in, row,
                         "\"%s\" in column %zu may be a missing or a failed run. Leave out a "
                         "missing one; write Inf for a failed one.",
                         row->cells[column], column + 1);
}

bool oa_layout_add(oa_layout *in, const oa_sheet_row *row, size_t column, oa_sample keys)
{
    if (!oa_layout_value(in, row, column, &keys.value))
        return false;
    if (!keys.problem)
        keys.problem = in->options->problem ? in->options->problem : "";
    keys.path = in->sheet->path;
    keys.line = row->line;
    *OA_APPEND(in->arena, in->samples->items, in->samples->count) = keys;
    return true;
}
