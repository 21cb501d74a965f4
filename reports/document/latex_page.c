/* Estimates the widths of columns, and cuts a table that does not fit the page. */
#include "reports/document/latex_page.h"

#include <math.h>

#include "reports/document/latex_text.h"

enum { WIDEST_COLUMN = 170, WIDEST_KEY = 130, FLOAT_LINES = 55, STACKED_LINES = 70 };
enum { NARROW = 270, STACKED_HEADING = 46 };

static void widen(oa_latex_extent *column, double width, double limit)
{
    column->wraps |= width > limit;
    column->width = fmin(fmax(column->width, width), limit);
}

static double cell_width(const oa_latex_page *page, const oa_table_cell *cell)
{
    int length;
    long exponent;
    if (cell->spread) /* its digits are all of one width */
        return (page->stacked ? 1 : 2) * (4.25 * (double)strlen(cell->spread) + 8) +
               (page->stacked ? 0 : 8);
    const double times_ten = oa_cell_is_scientific(cell, &length, &exponent) ? 10 : 0;
    const double minus = cell->is_number && cell->text[0] == '-' ? 4 : 0;
    return (oa_latex_width(cell->text) + times_ten + minus) *
           (cell->mark == OA_MARK_BEST ? 1.15 : 1);
}

size_t oa_heading_break(const oa_latex_page *page, size_t column)
{
    const char *title = page->table->columns[column].title;
    const double middle = (double)strlen(title) / 2;
    size_t best = 0;
    if (!page->stacked || oa_latex_width(title) <= STACKED_HEADING)
        return 0;
    for (size_t i = 1; title[i]; i++)
        if (strchr(" -/", title[i - 1]) && fabs((double)i - middle) < fabs((double)best - middle))
            best = i;
    return best;
}

static void measure(oa_latex_page *page)
{
    const oa_table *table = page->table;
    if (table->group_title) {
        widen(&page->group, oa_latex_width(table->group_title), WIDEST_KEY);
        for (size_t r = 0; r < table->row_count; r++)
            if (oa_table_starts_group(table, r))
                widen(&page->group, oa_latex_width(table->rows[r].group), WIDEST_KEY);
    }
    for (size_t c = 0; c < table->column_count; c++) {
        const double limit = c < page->keys ? WIDEST_KEY : WIDEST_COLUMN;
        const char *title = table->columns[c].title;
        const double rest = oa_latex_width(title + oa_heading_break(page, c));
        widen(&page->columns[c], fmax(rest, oa_latex_width(title) - rest), limit);
        for (size_t r = 0; r < table->row_count; r++)
            widen(&page->columns[c], cell_width(page, oa_table_at(table, r, c)), limit);
    }
}

double oa_page_width(const oa_latex_page *page, size_t first, size_t end)
{
    double width = 0;
    for (size_t c = first; c < end; c++)
        width += page->columns[c].width + OA_COLUMN_GAP;
    return width;
}

/* A heading over a group wraps, but only between words. */
static void make_room_for_groups(const oa_latex_page *page)
{
    const oa_table *table = page->table;
    for (size_t c = 0; c < table->column_count; c += oa_table_span(table, c)) {
        const char *group = table->columns[c].group;
        const oa_strings words = oa_split(page->out->arena, group ? group : "", " ");
        for (size_t w = 0; w < words.count; w++)
            page->columns[c].width +=
                fmax(0, fmin(oa_latex_width(words.items[w]), WIDEST_COLUMN) + OA_COLUMN_GAP -
                            oa_page_width(page, c, c + oa_table_span(table, c)));
    }
}

/* Narrows the columns that wrap anyway, if that saves cutting the table. */
static void squeeze(const oa_latex_page *page)
{
    const size_t count = page->table->column_count;
    const double excess =
        oa_page_width(page, 0, count) + page->group.width + OA_COLUMN_GAP - OA_PAGE_WIDTH;
    double wrapping = 0;
    for (size_t c = page->keys; c < count; c++)
        wrapping += page->columns[c].wraps;
    for (size_t c = page->keys; c < count && excess > 0 && excess < wrapping * WIDEST_COLUMN / 3;
         c++)
        page->columns[c].width -= page->columns[c].wraps ? excess / wrapping : 0;
}

void oa_measure_page(oa_latex_page *page)
{
    measure(page);
    make_room_for_groups(page);
    squeeze(page);
}

static double keys_width(const oa_latex_page *page)
{
    return oa_page_width(page, 0, page->keys) +
           (page->table->group_title ? page->group.width + OA_COLUMN_GAP : 0);
}

/* A column with its group, and those that are joined to it. */
static size_t end_of_unit(const oa_table *table, size_t column)
{
    size_t end = column + oa_table_span(table, column);
    while (end < table->column_count && table->columns[end].joined)
        end++;
    return end;
}

size_t oa_end_of_part(const oa_latex_page *page)
{
    const oa_table *table = page->table;
    const double room = OA_PAGE_WIDTH - keys_width(page);
    size_t end = page->first;
    if (oa_table_has_spreads(table)) { /* even parts, of which each may shrink a little */
        const double left = oa_page_width(page, page->first, table->column_count);
        const double parts = ceil(left / (room + 15));
        return page->first + (size_t)ceil((double)(table->column_count - page->first) / parts);
    }
    while (end < table->column_count &&
           oa_page_width(page, page->first, end_of_unit(table, end)) <= room)
        end = end_of_unit(table, end);
    if (end == page->first)
        while (end < table->column_count && (end == page->first || table->columns[end].joined ||
                                             oa_page_width(page, page->first, end + 1) <= room))
            end++;
    return end;
}

static double lines_of_row(const oa_latex_page *page, size_t row)
{
    const oa_table *table = page->table;
    double tallest = 1;
    for (size_t c = 0; c < table->column_count; c++) {
        const oa_table_cell *cell = oa_table_at(table, row, c);
        if (page->stacked && cell->spread)
            tallest = fmax(tallest, 2);
        if (page->columns[c].wraps)
            tallest = fmax(tallest, ceil(1.1 * cell_width(page, cell) / page->columns[c].width));
    }
    return tallest + (!oa_table_starts_group(table, row) ? 0 : table->group_title ? 0.5 : 1.5);
}

size_t oa_end_of_rows(const oa_latex_page *page)
{
    const oa_table *table = page->table;
    size_t group = page->top;
    double lines = 0;
    for (size_t r = page->top; r < table->row_count; r++) {
        group = oa_table_starts_group(table, r) ? r : group;
        lines += lines_of_row(page, r);
        if (lines > (page->stacked ? STACKED_LINES : FLOAT_LINES) && r > page->top)
            return group > page->top ? group : r;
    }
    return table->row_count;
}

bool oa_part_is_narrow(const oa_latex_page *page)
{
    return keys_width(page) + oa_page_width(page, page->first, page->end) <= NARROW;
}
