/* Tables as LaTeX with booktabs. A table that is too wide for the page is cut into parts that
 * repeat its key columns. A short part is a float, which a two-column journal can take, and shrinks
 * to the line if it must; a long part is a longtable. */
#include <math.h>

#include "reports/document/latex_page.h"
#include "reports/document/latex_text.h"

const char oa_latex_preamble[] = "\\usepackage{array,booktabs,graphicx,longtable,xcolor}\n";

static size_t shown_columns(const oa_latex_page *page)
{
    return (page->table->group_title != NULL) + page->keys + page->end - page->first;
}

static void add_column_type(oa_text *out, oa_latex_extent column, oa_align align)
{
    if (column.wraps)
        oa_text_add(out, ">{\\raggedright\\arraybackslash}p{%.0fpt}", column.width);
    else
        oa_text_add(out, "%c", "lrc"[align]);
}

static void add_column_types(const oa_latex_page *page)
{
    oa_text_add(page->out, "{");
    if (page->table->group_title)
        add_column_type(page->out, page->group, OA_ALIGN_LEFT);
    for (size_t c = 0; c < page->end; c = oa_next_column(page, c))
        add_column_type(page->out, page->columns[c], page->table->columns[c].align);
    oa_text_add(page->out, "}\n");
}

/* A heading over several columns, wrapped if it is wider than they are. */
static void add_spanning(oa_text *out, const char *text, size_t span, char align, double width)
{
    if (oa_latex_width(text) <= width)
        oa_text_add(out, "\\multicolumn{%zu}{%c}{", span, align);
    else
        oa_text_add(out, "\\multicolumn{%zu}{>{\\%s\\arraybackslash}b{%.0fpt}}{", span,
                    align == 'c' ? "centering" : "raggedright", width);
    oa_text_add(out, "%s", align == 'l' ? "\\itshape " : "");
    oa_latex_escape(out, text);
    oa_text_add(out, "}");
}

static void add_column_groups(const oa_latex_page *page)
{
    const oa_table *table = page->table;
    oa_text rules = oa_text_new(page->out->arena);
    size_t position = table->group_title != NULL;
    for (size_t c = 0; c < page->end;) {
        const size_t limit = (c < page->keys ? page->keys : page->end) - c;
        const size_t span = oa_table_span(table, c) < limit ? oa_table_span(table, c) : limit;
        oa_text_add(page->out, "%s", position > 0 ? " & " : "");
        if (table->columns[c].group) {
            add_spanning(page->out, table->columns[c].group, span, 'c',
                         oa_page_width(page, c, c + span) - OA_COLUMN_GAP);
            oa_text_add(&rules, "\\cmidrule(lr){%zu-%zu}", position + 1, position + span);
        }
        position += span;
        c = oa_next_column(page, c + span - 1);
    }
    oa_text_add(page->out, " \\\\\n%s\n", rules.chars);
}

static void add_header(const oa_latex_page *page)
{
    const oa_table *table = page->table;
    oa_text_add(page->out, "\\toprule\n");
    if (oa_table_has_column_groups(table))
        add_column_groups(page);
    /* The braces keep a leading parenthesis from being read as an argument of the rule. */
    oa_text_add(page->out, "{}");
    if (table->group_title)
        oa_latex_escape(page->out, table->group_title);
    for (size_t c = 0; c < page->end; c = oa_next_column(page, c)) {
        oa_text_add(page->out, "%s", c > 0 || table->group_title ? " & " : "");
        oa_latex_escape(page->out, table->columns[c].title);
    }
    oa_text_add(page->out, " \\\\\n\\midrule\n");
}

static void add_cell(oa_text *out, const oa_table_cell *cell)
{
    static const char *const marks[] = {[OA_UNMARKED] = "",
                                        [OA_MARK_BEST] = "{\\bfseries\\boldmath ",
                                        [OA_MARK_GOOD] = "\\textcolor[rgb]{0,0.4,0.15}{",
                                        [OA_MARK_BAD] = "\\textcolor[rgb]{0.7,0.1,0.1}{",
                                        [OA_MARK_MUTED] = "\\textcolor[gray]{0.4}{"};
    const bool negative = cell->is_number && cell->text[0] == '-';
    int length;
    long exponent;
    oa_text_add(out, "%s", marks[cell->mark]);
    if (oa_cell_is_scientific(cell, &length, &exponent)) {
        oa_text_add(out, "$%.*s{\\times}10^{%ld}$", length, cell->text, exponent);
    } else {
        const bool infinite = cell->is_number && oa_same(cell->text + negative, "inf");
        oa_text_add(out, "%s", negative ? "$-$" : "");
        oa_latex_escape(out, infinite ? "∞" : cell->text + negative);
    }
    oa_text_add(out, "%s", cell->mark == OA_UNMARKED ? "" : "}");
}

/* A page does not break inside a group that is short enough to move as a whole. */
static bool stays_with_next(const oa_table *table, size_t row)
{
    enum { SHORT_GROUP = 12 };
    size_t first = row, end = row + 1;
    if (!table->rows[row].group)
        return false;
    while (row - first <= SHORT_GROUP && !oa_table_starts_group(table, first))
        first--;
    while (end - row <= SHORT_GROUP && end < table->row_count && !oa_table_starts_group(table, end))
        end++;
    return end > row + 1 && end - first <= SHORT_GROUP;
}

static void add_rows(const oa_latex_page *page)
{
    const oa_table *table = page->table;
    oa_text *out = page->out;
    for (size_t r = 0; r < table->row_count; r++) {
        if (oa_table_starts_group(table, r)) {
            oa_text_add(out, "%s", r > 0 ? "\\addlinespace\n" : "");
            if (table->group_title) {
                oa_latex_escape(out, table->rows[r].group);
            } else {
                add_spanning(out, table->rows[r].group, shown_columns(page), 'l',
                             OA_PAGE_WIDTH - 40);
                oa_text_add(out, " \\\\*\n");
            }
        }
        for (size_t c = 0; c < page->end; c = oa_next_column(page, c)) {
            oa_text_add(out, "%s", c > 0 || table->group_title ? " & " : "");
            add_cell(out, oa_table_at(table, r, c));
        }
        oa_text_add(out, " \\\\%s\n", stays_with_next(table, r) ? "*" : "");
    }
}

static void add_caption(const oa_latex_page *page, const char *label)
{
    const bool continued = page->first > page->keys;
    oa_text_add(page->out, "\\caption%s{", continued ? "[]" : "");
    oa_latex_escape(page->out, page->table->caption);
    if (continued)
        oa_text_add(page->out, " (Further columns.)}");
    else
        oa_text_add(page->out, "}\\label{tab:%s}", label);
}

static void add_notes(const oa_latex_page *page)
{
    const oa_strings notes = page->table->notes;
    if (page->end < page->table->column_count)
        return;
    for (size_t n = 0; n < notes.count; n++) {
        oa_text_add(page->out, "\\par\\smallskip{\\centering ");
        oa_latex_escape(page->out, notes.items[n]);
        oa_text_add(page->out, "\\par}\n");
    }
}

static void add_float(const oa_latex_page *page, const char *label)
{
    oa_text *out = page->out;
    oa_text_add(out, "\\begin{table}[!htbp]\n\\centering\\footnotesize"
                     "\\setlength{\\tabcolsep}{4pt}\\setlength{\\belowcaptionskip}{4pt}\n");
    if (page->first > page->keys)
        oa_text_add(out, "\\addtocounter{table}{-1}\n");
    add_caption(page, label);
    oa_text_add(out, "\n\\resizebox{\\ifdim\\width>\\linewidth\\linewidth\\else\\width\\fi}{!}{%%\n"
                     "\\begin{tabular}");
    add_column_types(page);
    add_header(page);
    add_rows(page);
    oa_text_add(out, "\\bottomrule\n\\end{tabular}}\n");
    add_notes(page);
    oa_text_add(out, "\\end{table}\n");
}

/* An unseen row of the widest cells, so that the head lines up on LaTeX's first pass already. */
static void add_measuring_row(const oa_latex_page *page)
{
    const oa_table *table = page->table;
    const char *group = "";
    for (size_t r = 0; table->group_title && r < table->row_count; r++)
        if (oa_table_starts_group(table, r) &&
            oa_latex_width(table->rows[r].group) > oa_latex_width(group))
            group = table->rows[r].group;
    oa_latex_escape(page->out, group);
    for (size_t c = 0; c < page->end; c = oa_next_column(page, c)) {
        size_t widest = 0;
        for (size_t r = 1; r < table->row_count; r++)
            if (oa_cell_width(oa_table_at(table, r, c)) >
                oa_cell_width(oa_table_at(table, widest, c)))
                widest = r;
        oa_text_add(page->out, "%s", c > 0 || table->group_title ? " & " : "");
        add_cell(page->out, oa_table_at(table, widest, c));
    }
    oa_text_add(page->out, " \\kill\n");
}

static void add_longtable(const oa_latex_page *page, const char *label)
{
    oa_text *out = page->out;
    oa_text_add(out, "\\begingroup\\footnotesize\\setlength{\\tabcolsep}{4pt}"
                     "\\setlength{\\LTcapwidth}{\\linewidth}\n");
    if (page->first > page->keys)
        oa_text_add(out, "\\addtocounter{table}{-1}\n");
    oa_text_add(out, "\\begin{longtable}");
    add_column_types(page);
    if (page->table->row_count > 0)
        add_measuring_row(page);
    add_caption(page, label);
    oa_text_add(out, "\\\\\n");
    add_header(page);
    oa_text_add(out, "\\endfirsthead\n\\caption[]{Continued.}\\\\\n");
    add_header(page);
    oa_text_add(out, "\\endhead\n\\bottomrule\n\\endfoot\n");
    add_rows(page);
    oa_text_add(out, "\\end{longtable}\n");
    add_notes(page);
    oa_text_add(out, "\\endgroup\n");
}

void oa_table_latex(oa_text *out, const oa_table *table, const char *label)
{
    oa_latex_page page = {.out = out,
                          .table = table,
                          .columns = OA_NEW(out->arena, oa_latex_extent, table->column_count),
                          .keys = table->key_columns ? table->key_columns : 1};
    oa_text_add(out, "%% Needs %s", oa_latex_preamble);
    if (table->column_count == 0)
        return;
    if (page.keys > table->column_count)
        page.keys = table->column_count;
    oa_measure_page(&page);

    /* Floats could drift past a longtable, so one long part makes all of them longtables. */
    page.first = page.keys;
    page.end = table->column_count;
    const bool breaks = oa_part_is_long(&page);
    size_t parts = 0;
    do {
        page.end = oa_end_of_part(&page);
        (breaks ? add_longtable : add_float)(&page, label);
        if (!breaks && ++parts % 16 == 0)
            oa_text_add(out, "\\clearpage\n"); /* LaTeX holds only so many floats */
        page.first = page.end;
    } while (page.first < table->column_count);
}
