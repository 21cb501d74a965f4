/* Long tables: a row for each run. */
#include <stdint.h>
#include <strings.h>

#include "harness/input/layouts.h"

static bool find_value_column(const oa_layout *in, size_t *column)
{
    const oa_sheet_row *header = in->header;
    oa_suggestion suggestion = {.typed = in->options->value};
    if (!suggestion.typed)
        return *column != SIZE_MAX ||
               oa_refuse_row(in, header,
                             "this table has a column of algorithms but none headed \"value\". "
                             "Name the column of results with value=COLUMN.");
    for (*column = 0; *column < header->count; ++*column) {
        if (strcasecmp(header->cells[*column], suggestion.typed) == 0)
            return true;
        oa_suggest(&suggestion, header->cells[*column]);
    }
    oa_error_unknown(in->error, "column", &suggestion, "Give value= a heading of this line.");
    return oa_error_at(in->error, "%s:%zu", in->sheet->path, header->line);
}

static bool choose_indicator(const oa_layout *in, size_t column, const char **chosen)
{
    oa_suggestion suggestion = {.typed = in->options->indicator};
    *chosen = suggestion.typed ? suggestion.typed : oa_sheet_cell(in->first, column);

    for (const oa_sheet_row *row = in->first; row < in->end; row++) {
        const char *name = oa_sheet_cell(row, column);
        const bool same = strcasecmp(name, *chosen) == 0;
        if (suggestion.typed && same)
            return true;
        if (suggestion.typed)
            oa_suggest(&suggestion, name);
        else if (!same)
            return oa_refuse_row(in, row,
                                 "the indicator changes from \"%.100s\" to \"%.100s\". Choose one "
                                 "with indicator=NAME.",
                                 *chosen, name);
    }
    if (!suggestion.typed)
        return true;
    oa_error_unknown(in->error, "indicator", &suggestion, "See the table's indicator column.");
    return oa_error_at(in->error, "%s", in->sheet->path);
}

static bool read_flag(const oa_layout *in, const oa_sheet_row *row, size_t column, bool *flag)
{
    if (column == SIZE_MAX)
        return true;
    const char *cell = oa_sheet_cell(row, column);
    *flag = oa_word_among(cell, "1 true yes");
    return *flag || oa_word_among(cell, "0 false no") ||
           oa_refuse_row(in, row, "\"%s\" must be 1 or 0, not \"%.100s\".",
                         in->header->cells[column], cell);
}

static bool read_direction(oa_layout *in, const oa_sheet_row *row, size_t column, bool first)
{
    bool higher = in->higher_is_better;
    if (in->options->better)
        return true;
    if (!read_flag(in, row, column, &higher))
        return false;
    if (!first && higher != in->higher_is_better)
        return oa_refuse_row(in, row, "the better direction changes here. Split the table.");
    in->higher_is_better = higher;
    return true;
}

static bool read_row(oa_layout *in, const oa_sheet_row *row, const size_t *columns)
{
    const char *cells[OA_ROLE_NONE];
    for (size_t role = 0; role < OA_ROLE_NONE; role++) {
        cells[role] = columns[role] == SIZE_MAX ? NULL : oa_sheet_cell(row, columns[role]);
        if (cells[role] && !*cells[role])
            return oa_refuse_row(in, row, "the cell under \"%.100s\" is empty. Fill it in.",
                                 in->header->cells[columns[role]]);
    }
    bool feasible = true;
    if (!read_flag(in, row, columns[OA_ROLE_FEASIBLE], &feasible))
        return false;

    oa_sample keys = {cells[OA_ROLE_ALGORITHM] ? cells[OA_ROLE_ALGORITHM] : in->options->algorithm,
                      cells[OA_ROLE_PROBLEM], cells[OA_ROLE_RUN], .infeasible = !feasible};
    if (keys.problem && cells[OA_ROLE_DIMENSION])
        keys.problem = oa_format(in->arena, "%s:dim=%s", keys.problem, cells[OA_ROLE_DIMENSION]);
    return oa_layout_add(in, row, columns[OA_ROLE_VALUE], keys);
}

bool oa_read_long(oa_layout *in)
{
    size_t columns[OA_ROLE_NONE];
    const char *indicator;
    for (oa_role role = 0; role < OA_ROLE_NONE; role++)
        columns[role] = oa_role_column(in->header, role);
    if (columns[OA_ROLE_ALGORITHM] == SIZE_MAX && !in->options->algorithm)
        return oa_refuse_row(in, in->header,
                             "no column is headed \"algorithm\". Add one, or give algorithm=NAME.");
    if (!find_value_column(in, &columns[OA_ROLE_VALUE]) ||
        !choose_indicator(in, columns[OA_ROLE_INDICATOR], &indicator))
        return false;

    const char *measure = *indicator ? indicator : in->header->cells[columns[OA_ROLE_VALUE]];
    if (!in->options->better && columns[OA_ROLE_HIGHER] == SIZE_MAX &&
        oa_word_among(measure, "hv hypervolume accuracy auc"))
        return oa_refuse_row(in, in->header,
                             "%s is usually maximised. Give better=higher or better=lower.",
                             measure);

    const size_t before = in->samples->count;
    for (const oa_sheet_row *row = in->first; row < in->end; row++)
        if (strcasecmp(oa_sheet_cell(row, columns[OA_ROLE_INDICATOR]), indicator) == 0 &&
            !(read_direction(in, row, columns[OA_ROLE_HIGHER], in->samples->count == before) &&
              read_row(in, row, columns)))
            return false;
    return true;
}
