/* Wide tables: a column for each algorithm, beside the columns that label the rows. */
#include <stdint.h>

#include "harness/input/layouts.h"
#include "harness/input/numeral.h"

/* SIZE_MAX for a label that the table lacks. */
typedef struct {
    size_t problem, dimension, run;
    bool *holds_results; /* for each column */
} label_columns;

typedef enum { WORDS, COUNTING, RESULTS } contents;

static contents first_column(const oa_layout *in)
{
    const size_t rows = (size_t)(in->end - in->first);
    size_t words = 0, from_zero = 0, from_one = 0;
    for (size_t i = 0; i < rows; i++) {
        const char *cell = in->first[i].cells[0];
        oa_numeral numeral;
        if (!oa_read_numeral(cell, &numeral)) {
            words += *cell != '\0';
        } else if (!numeral.mark) {
            from_zero += numeral.value == (double)i;
            from_one += numeral.value == (double)i + 1;
        }
    }
    if (2 * words > rows)
        return WORDS;
    return rows > 2 && (from_zero == rows || from_one == rows) ? COUNTING : RESULTS;
}

/* The first column has no telling heading. */
static bool guess_label(const oa_layout *in, label_columns *labels)
{
    const char *heading = in->header->cells[0], *said = in->options->labels;
    const contents found = first_column(in);
    const bool unnamed = !*heading || oa_same(heading, "#");

    if (!said && !unnamed && found == COUNTING)
        return oa_refuse_row(in, in->header,
                             "column \"%.100s\" may number the rows or hold results. Head it "
                             "\"run\" or \"problem\", or give labels=yes or labels=no.",
                             heading);
    if (said || unnamed || found == WORDS) {
        *(found == WORDS ? &labels->problem : &labels->run) = 0;
        labels->holds_results[0] = false;
    }
    return true;
}

static bool find_labels(const oa_layout *in, label_columns *labels)
{
    const oa_sheet_row *header = in->header;
    const bool none = in->options->labels && oa_same(in->options->labels, "no");
    *labels = (label_columns){SIZE_MAX, SIZE_MAX, SIZE_MAX, OA_NEW(in->arena, bool, header->count)};

    for (size_t i = 0; i < header->count; i++) {
        const oa_role role = oa_role_of(header->cells[i]);
        const bool is_label =
            role == OA_ROLE_PROBLEM || role == OA_ROLE_DIMENSION || role == OA_ROLE_RUN ||
            oa_word_among(header->cells[i], "note notes comment comments remark remarks");
        labels->holds_results[i] = none || !is_label;
    }
    if (none)
        return true;
    labels->problem = oa_role_column(header, OA_ROLE_PROBLEM);
    labels->dimension = oa_role_column(header, OA_ROLE_DIMENSION);
    labels->run = oa_role_column(header, OA_ROLE_RUN);
    if (labels->problem == SIZE_MAX && labels->run == SIZE_MAX)
        return !labels->holds_results[0] || guess_label(in, labels);

    /* R and pandas put an unnamed index before the other columns. */
    if (!*header->cells[0] || oa_same(header->cells[0], "#"))
        labels->holds_results[0] = false;
    return true;
}

static bool check_names(const oa_layout *in)
{
    const oa_sheet_row *header = in->header;
    for (size_t i = 0; i < header->count; i++) {
        const char *name = header->cells[i];
        if (*name && oa_strings_find((oa_strings){header->cells, i}, name) < i)
            return oa_refuse_row(in, header, "two columns are headed \"%.100s\". Rename one.",
                                 name);
    }
    return true;
}

static bool read_row(oa_layout *in, const oa_sheet_row *row, const label_columns *labels)
{
    const char *problem = oa_sheet_cell(row, labels->problem);
    const char *run = oa_sheet_cell(row, labels->run);
    const char *dimension = oa_sheet_cell(row, labels->dimension);

    const char *label = *problem ? problem : run;
    if (oa_word_among(label, "mean average avg median std sd stdev total sum min max best "
                             "worst rank meanrank averagerank"))
        return oa_refuse_row(in, row, "the row \"%s\" sums up the others. Remove it.", label);
    if (labels->problem != SIZE_MAX && !*problem)
        return oa_refuse_row(in, row, "this row has no label. Name its problem in column %zu.",
                             labels->problem + 1);
    if (*dimension)
        problem = oa_format(in->arena, "%s:dim=%s", problem, dimension);

    for (size_t i = 0; i < row->count; i++) {
        if (!labels->holds_results[i] || !*row->cells[i])
            continue;
        const oa_sample keys = {in->header->cells[i], *problem ? problem : NULL, *run ? run : NULL};
        if (!*keys.algorithm)
            return oa_refuse_row(in, row, "column %zu has a value but no heading. Name it.", i + 1);
        if (!oa_layout_add(in, row, i, keys))
            return false;
    }
    return true;
}

bool oa_read_wide(oa_layout *in)
{
    label_columns labels;
    if (!find_labels(in, &labels) || !check_names(in))
        return false;
    for (const oa_sheet_row *row = in->first; row < in->end; row++)
        if (!read_row(in, row, &labels))
            return false;
    return true;
}
