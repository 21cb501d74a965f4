#include "reports/document/latex_page.h"

#include <math.h>

#include "reports/document/latex_text.h"

enum { WIDEST_COLUMN = 170, WIDEST_KEY = 130, FLOAT_LINES = 55 };

static void widen(oa_latex_extent *column, double width, double limit)
{
    column->wraps |= width > limit;
    column->width = fmin(fmax(column->width, width), limit);
}

double oa_cell_width(const oa_table_cell *cell)
{
    int length;
    long exponent;
    const double times_ten = oa_cell_is_scientific(cell, &length, &exponent) ? 10 : 0;
    const double minus = cell->is_number && cell->text[0] == '-' ? 4 : 0;
    return (oa_latex_width(cell->text) + times_ten + minus) *
           (cell->mark == OA_MARK_BEST ? 1.15 : 1);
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
        widen(&page->columns[c], oa_latex_width(table->columns[c].title), limit);
        for (size_t r = 0; r < table->row_count; r++)
            widen(&page->columns[c], oa_cell_width(oa_table_at(table, r, c)), limit);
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

size_t oa_end_of_part(const oa_latex_page *page)
{
    const oa_table *table = page->table;
    const double room = OA_PAGE_WIDTH - oa_page_width(page, 0, page->keys) -
                        (table->group_title ? page->group.width + OA_COLUMN_GAP : 0);
    size_t end = page->first;
    while (end < table->column_count &&
           oa_page_width(page, page->first, end + oa_table_span(table, end)) <= room)
        end += oa_table_span(table, end);
    if (end == page->first)
        while (end < table->column_count &&
               (end == page->first || oa_page_width(page, page->first, end + 1) <= room))
            end++;
    return end;
}

bool oa_part_is_long(const oa_latex_page *page)
{
    const oa_table *table = page->table;
    double lines = 0;
    for (size_t n = 0; n < table->notes.count; n++)
        lines += ceil(oa_latex_width(table->notes.items[n]) / OA_PAGE_WIDTH);
    for (size_t r = 0; r < table->row_count; r++) {
        double tallest = 1;
        for (size_t c = 0; c < page->end; c = oa_next_column(page, c))
            if (page->columns[c].wraps)
                tallest = fmax(tallest, ceil(1.1 * oa_cell_width(oa_table_at(table, r, c)) /
                                             page->columns[c].width));
        lines += tallest + (oa_table_starts_group(table, r) ? 1.5 : 0);
    }
    return lines > FLOAT_LINES;
}
