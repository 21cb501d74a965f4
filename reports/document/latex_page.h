/* How a table fits the page in LaTeX: its columns' widths, and the parts that it is cut into. */
#ifndef OA_LATEX_PAGE_H
#define OA_LATEX_PAGE_H

#include "reports/document/table.h"

/* In points. The page is A4 with margins of 2 cm, less a reserve for errors of the estimate. */
enum { OA_PAGE_WIDTH = 465, OA_COLUMN_GAP = 8 };

typedef struct {
    double width;
    bool wraps;
} oa_latex_extent;

typedef struct {
    oa_text *out;
    const oa_table *table;
    oa_latex_extent group, *columns;
    size_t keys;
    size_t first, end;  /* the columns of this part, after the keys */
    size_t top, bottom; /* and its rows */
    bool stacked;
} oa_latex_page;

/* The columns of a part are: for (c = 0; c < page->end; c = oa_next_column(page, c)). */
static inline size_t oa_next_column(const oa_latex_page *page, size_t column)
{
    return column + 1 == page->keys ? page->first : column + 1;
}

/* Where a heading over stacked numbers breaks: the length of its first line, or 0. */
size_t oa_heading_break(const oa_latex_page *page, size_t column);

/* Sets `group` and `columns`. */
void oa_measure_page(oa_latex_page *page);

/* Of these columns, with their gaps. */
double oa_page_width(const oa_latex_page *page, size_t first, size_t end);

/* Takes as many columns as fit, and cuts a group only when it is wider than the page by itself. */
size_t oa_end_of_part(const oa_latex_page *page);

/* Takes as many rows as fit a page, and cuts a group only when it is longer by itself. */
size_t oa_end_of_rows(const oa_latex_page *page);

/* Whether the part fits one column of two. */
bool oa_part_is_narrow(const oa_latex_page *page);

#endif
