/* Finds a sheet's header, and from it the layout. */
#include "harness/input/samples.h"

#include <stdint.h>
#include <stdlib.h>

#include "harness/input/layouts.h"
#include "harness/input/numeral.h"

static size_t count_numbers(const oa_sheet_row *row)
{
    size_t numbers = 0;
    for (size_t i = 0; i < row->count; i++)
        numbers += oa_is_numeral(row->cells[i]);
    return numbers;
}

/* Numbers also occur in a header ("problem,10,30") and in a title above one ("Table 2"). */
static bool starts_data(const oa_layout *in, const oa_sheet_row *row)
{
    const size_t numbers = count_numbers(row);
    if (numbers == 0 || numbers == row->count)
        return numbers > 0;
    if (row > in->sheet->rows && row[-1].count > 1 && oa_role_of(row[-1].cells[0]) != OA_ROLE_NONE)
        return true;
    if (row + 1 == in->end)
        return true;
    if (row > in->sheet->rows && row[-1].count > 1)
        return row[-1].count >= row->count || count_numbers(row + 1) > 0;
    return oa_role_of(row->cells[0]) == OA_ROLE_NONE && count_numbers(row + 1) > 0 &&
           count_numbers(row + 1) < row[1].count;
}

/* A row of "n/a" under the header must not pass for it. */
static bool is_better_header(const oa_sheet *sheet, const oa_sheet_row *above,
                             const oa_sheet_row *row)
{
    if (oa_role_of(row->cells[0]) != OA_ROLE_NONE || above->count == 1)
        return false;
    return above->count == row->count || (above->count > row->count && sheet->separator != ' ');
}

static bool find_header(oa_layout *in)
{
    const oa_sheet_row *top = in->sheet->rows;
    while (in->first < in->end && !starts_data(in, in->first))
        in->first++;
    if (in->first == in->end)
        return oa_refuse(in->error,
                         "%s holds no table of numbers. Separate its cells by commas, semicolons, "
                         "tabs or blanks, and write numbers without units.",
                         in->sheet->path);
    if (in->first == top)
        return true;

    const oa_sheet_row *header = in->first - 1;
    while (header > top && is_better_header(in->sheet, header - 1, header))
        header--;
    const size_t width = in->first->count;
    const bool may_be_title = header->count == 1 || header->count + 1 < width ||
                              (in->sheet->separator == ' ' && header->count > width);
    if (width == 1 || !may_be_title || oa_role_of(header->cells[0]) != OA_ROLE_NONE) {
        in->header = header;
        in->first = header + 1;
    }
    return true;
}

/* Between blanks, the empty heading above the row labels cannot be seen. */
static void restore_corner(oa_layout *in)
{
    const oa_sheet_row *header = in->header;
    if (in->sheet->separator != ' ' || in->first->count != header->count + 1)
        return;
    const char *label = in->first->cells[0];
    if (oa_is_numeral(label) && !oa_same(label, "0") && !oa_same(label, "1"))
        return;

    oa_sheet_row *wider = oa_arena_copy(in->arena, header, 1, sizeof *header);
    wider->written = ++wider->count;
    wider->cells = OA_NEW(in->arena, const char *, wider->count);
    wider->cells[0] = "";
    memcpy(wider->cells + 1, header->cells, header->count * sizeof *header->cells);
    in->header = wider;
}

/* Rows may grow shorter towards the foot, where samples end. Elsewhere a cell has been lost, and
 * its neighbours may have moved. */
static bool check_widths(const oa_layout *in)
{
    const oa_sheet_row *faulty = NULL;
    size_t widest_below = in->sheet->separator == ' ' ? in->header->count : 0;
    for (const oa_sheet_row *row = in->end; row-- > in->first;) {
        if (row->count > in->header->count || row->written < widest_below)
            faulty = row;
        else if (row->count > widest_below)
            widest_below = row->count;
    }
    return !faulty ||
           oa_refuse_row(in, faulty,
                         "%zu cells, but the header on line %zu has %zu. Give each column one "
                         "cell, in double quotes if it holds the separator.",
                         faulty->count, in->header->line, in->header->count);
}

static bool read_layout(oa_layout *in)
{
    const oa_sample_options *options = in->options;
    if (!in->header)
        return oa_read_matrix(in);
    restore_corner(in);
    if (!check_widths(in))
        return false;
    const bool is_long =
        oa_role_column(in->header, OA_ROLE_ALGORITHM) != SIZE_MAX || options->value ||
        options->indicator ||
        (options->algorithm && oa_role_column(in->header, OA_ROLE_VALUE) != SIZE_MAX);
    return is_long ? oa_read_long(in) : oa_read_wide(in);
}

static bool check_option(const char *key, const char *value, const char *one, const char *other,
                         oa_error *error)
{
    return !value || oa_same(value, one) || oa_same(value, other) ||
           oa_refuse(error, "%s must be %s or %s, not \"%.100s\".", key, one, other, value);
}

bool oa_samples_from_sheet(oa_arena *arena, oa_sheet sheet, const oa_sample_options *options,
                           oa_samples *samples, oa_error *error)
{
    if (!check_option("better", options->better, "lower", "higher", error) ||
        !check_option("decimal", options->decimal, "point", "comma", error) ||
        !check_option("labels", options->labels, "yes", "no", error))
        return false;
    if (options->decimal) {
        sheet.decimal_comma = oa_same(options->decimal, "comma");
        sheet.decimal_point = !sheet.decimal_comma;
    }

    const size_t before = samples->count;
    oa_layout in = {arena,      &sheet,
                    options,    NULL,
                    sheet.rows, sheet.rows + sheet.count,
                    samples,    options->better && oa_same(options->better, "higher"),
                    error};
    if (!find_header(&in) || !read_layout(&in))
        return false;
    if (samples->count == before)
        return oa_refuse(error, "%s has labels but no results. Add a column for each algorithm.",
                         sheet.path);
    if (before > 0 && in.higher_is_better != samples->higher_is_better)
        return oa_refuse(error, "%s and %s disagree on whether higher is better. Give better=.",
                         samples->items->path, sheet.path);
    samples->higher_is_better = in.higher_is_better;
    return true;
}

bool oa_samples_read(oa_arena *arena, const char *path, const oa_sample_options *options,
                     oa_samples *samples, oa_error *error)
{
    oa_sheet sheet;
    return oa_sheet_read(arena, path, OA_SHEET_ANY, &sheet, error) &&
           oa_samples_from_sheet(arena, sheet, options, samples, error);
}

static int compare_groups(const oa_sample *a, const oa_sample *b)
{
    const int order = strcmp(a->algorithm, b->algorithm);
    return order ? order : strcmp(a->problem, b->problem);
}

static int by_keys(const void *left, const void *right)
{
    const oa_sample *a = *(oa_sample *const *)left, *b = *(oa_sample *const *)right;
    int order = compare_groups(a, b);
    if (order == 0)
        order = strcmp(a->run ? a->run : "", b->run ? b->run : "");
    return order ? order : (a > b) - (a < b);
}

bool oa_samples_finish(oa_arena *arena, oa_samples *samples, oa_error *error)
{
    oa_sample **sorted = OA_NEW(arena, oa_sample *, samples->count);
    for (size_t i = 0; i < samples->count; i++)
        sorted[i] = &samples->items[i];

    qsort(sorted, samples->count, sizeof *sorted, by_keys);
    for (size_t i = 0, first = 0; i < samples->count; i++) {
        if (compare_groups(sorted[first], sorted[i]) != 0)
            first = i;
        if (!sorted[i]->run)
            sorted[i]->run = oa_format(arena, "%zu", i - first + 1);
    }

    qsort(sorted, samples->count, sizeof *sorted, by_keys);
    for (size_t i = 1; i < samples->count; i++) {
        const oa_sample *a = sorted[i - 1], *b = sorted[i];
        if (compare_groups(a, b) == 0 && oa_same(a->run, b->run))
            return oa_refuse(error,
                             "%s:%zu: run %.100s of %.100s%s%.100s is also at %s:%zu. Remove or "
                             "relabel one of the two.",
                             b->path, b->line, b->run, b->algorithm, *b->problem ? " on " : "",
                             b->problem, a->path, a->line);
    }
    return true;
}
