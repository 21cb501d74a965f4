/* Tables as GitHub-flavoured Markdown. */
#include "reports/document/table.h"
#include "support/utf8.h"

static void add_escaped(oa_text *out, const char *text)
{
    for (uint32_t c; (c = oa_next_character(&text));) {
        if (c < 0x80 && strchr("\\`*_[]<>|&$~#", (int)c))
            oa_text_add(out, "\\");
        oa_text_add_character(out, c);
    }
}

static void add_cell(oa_text *out, const char *text, bool bold)
{
    const char *stars = bold && *text ? "**" : "";
    oa_text_add(out, "| %s", stars);
    add_escaped(out, text);
    oa_text_add(out, "%s ", stars);
}

static void add_header(oa_text *out, const oa_table *table)
{
    static const char *const rules[] = {
        [OA_ALIGN_LEFT] = ":--", [OA_ALIGN_RIGHT] = "--:", [OA_ALIGN_CENTRE] = ":-:"};
    if (table->group_title)
        add_cell(out, table->group_title, false);
    for (size_t c = 0; c < table->column_count; c++)
        add_cell(out, oa_table_heading(out->arena, table, c), false);
    oa_text_add(out, "|\n%s", table->group_title ? "| :-- " : "");
    for (size_t c = 0; c < table->column_count; c++)
        oa_text_add(out, "| %s ", rules[table->columns[c].align]);
    oa_text_add(out, "|\n");
}

static void add_row(oa_text *out, const oa_table *table, size_t row)
{
    const bool starts_group = oa_table_starts_group(table, row);
    if (table->group_title) {
        add_cell(out, starts_group ? table->rows[row].group : "", false);
    } else if (starts_group) {
        for (size_t c = 0; c < table->column_count; c++)
            add_cell(out, c == 0 ? table->rows[row].group : "", true);
        oa_text_add(out, "|\n");
    }
    for (size_t c = 0; c < table->column_count; c++) {
        const oa_table_cell *cell = oa_table_at(table, row, c);
        const char *text = cell->spread
                               ? oa_format(out->arena, "%s (%s)%s%s", cell->text, cell->spread,
                                           cell->sign ? " " : "", cell->sign ? cell->sign : "")
                               : cell->text;
        add_cell(out, text, cell->mark == OA_MARK_BEST);
    }
    oa_text_add(out, "|\n");
}

void oa_table_markdown(oa_text *out, const oa_table *table)
{
    add_escaped(out, table->caption);
    oa_text_add(out, "\n\n");
    add_header(out, table);
    for (size_t r = 0; r < table->row_count; r++)
        add_row(out, table, r);
    for (size_t n = 0; n < table->notes.count; n++) {
        oa_text_add(out, "\n");
        add_escaped(out, table->notes.items[n]);
        oa_text_add(out, "\n");
    }
}
