/* Tables as CSV (RFC 4180), with numbers in full. */
#include <math.h>

#include "harness/input/sheet.h"
#include "reports/document/table.h"

static void add_field(oa_text *out, const char *text)
{
    oa_text_add(out, "%s", oa_csv_field(out->arena, text));
}

static void add_cells(oa_text *out, const oa_table *table, size_t row)
{
    for (size_t c = 0; c < table->column_count; c++) {
        const oa_table_cell *cell = oa_table_at(table, row, c);
        if (c > 0)
            oa_text_add(out, ",");
        if (!cell->is_number)
            add_field(out, cell->text);
        else if (!isnan(cell->value))
            oa_text_add(out, "%s", oa_number_text(out->arena, cell->value));
    }
    oa_text_add(out, "\n");
}

void oa_table_csv(oa_text *out, const oa_table *table)
{
    table = oa_table_as_data(out->arena, table, true);
    const bool grouped = oa_table_has_row_groups(table);
    if (grouped)
        add_field(out, table->group_title ? table->group_title : "Group");
    for (size_t c = 0; c < table->column_count; c++) {
        if (c > 0 || grouped)
            oa_text_add(out, ",");
        add_field(out, table->columns[c].key ? table->columns[c].key
                                             : oa_table_heading(out->arena, table, c));
    }
    oa_text_add(out, "\n");

    for (size_t r = 0; r < table->row_count; r++) {
        if (grouped) {
            add_field(out, table->rows[r].group ? table->rows[r].group : "");
            oa_text_add(out, ",");
        }
        add_cells(out, table, r);
    }
}
