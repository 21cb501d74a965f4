/* A table as programs want it: one value in a cell, and ids in place of names. */
#include <math.h>

#include "reports/document/table.h"

static const char *id_of(const oa_glossary *glossary, const char *text)
{
    const size_t i = glossary && text ? oa_strings_find(glossary->names, text) : SIZE_MAX;
    return glossary && i < glossary->names.count ? glossary->ids.items[i] : text;
}

static void add_columns(oa_table *data, const oa_table_column *column, const oa_glossary *glossary)
{
    if (column->value_title) {
        const char *titles[] = {column->value_title, column->spread_title, "Test"};
        for (size_t i = 0; i < OA_COUNT(titles); i++)
            oa_table_add_column(data, id_of(glossary, column->title), titles[i], OA_ALIGN_RIGHT);
        return;
    }
    oa_table_add_column(data, id_of(glossary, column->group), id_of(glossary, column->title),
                        column->align);
    data->columns[data->column_count - 1].key = column->key;
}

static void add_cells(oa_table *data, const oa_table_cell *cell, const oa_table_column *column,
                      const oa_glossary *glossary)
{
    const char *text = cell->is_number ? cell->text
                       : cell->key     ? cell->key
                                       : id_of(glossary, cell->text);
    if (cell->is_number || column->value_title)
        oa_table_shown_as(data, cell->is_number ? cell->value : NAN, "%s", text)->mark = cell->mark;
    else
        oa_table_text(data, "%s", text)->mark = cell->mark;
    if (!column->value_title)
        return;
    oa_table_shown_as(data, cell->spread ? cell->spread_value : NAN, "%s",
                      cell->spread ? cell->spread : "");
    oa_table_text(data, "%s", cell->sign ? cell->sign : cell->is_number ? "" : text);
}

oa_table *oa_table_as_data(oa_arena *arena, const oa_table *table, bool with_ids)
{
    const oa_glossary *glossary = with_ids ? table->glossary : NULL;
    const bool has_groups = !oa_table_has_spreads(table);
    oa_table *data = oa_table_new(arena, table->caption);
    data->group_title = table->group_title;
    data->key_columns = table->key_columns;
    data->notes = table->notes;
    for (size_t c = 0; c < table->column_count; c++)
        add_columns(data, &table->columns[c], glossary);
    for (size_t r = 0; r < table->row_count; r++) {
        if (has_groups && (oa_table_starts_group(table, r) || !table->rows[r].group))
            oa_table_start_group(data, id_of(glossary, table->rows[r].group));
        oa_table_start_row(data);
        for (size_t c = 0; c < table->column_count; c++)
            add_cells(data, oa_table_at(table, r, c), &table->columns[c], glossary);
    }
    return data;
}
