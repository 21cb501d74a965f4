/* The CEC competitions' files: no header, a row for each checkpoint and a column for each run. */
#include <regex.h>
#include <stdlib.h>

#include "harness/input/layouts.h"

/* From ALGORITHM_FUNCTION_DIMENSION.txt, also with F and D beside the numbers. */
static void keys_from_name(oa_arena *arena, const char *path, oa_sample *keys)
{
    const char *slash = strrchr(path, '/'), *name = slash ? slash + 1 : path;
    regex_t pattern;
    regmatch_t parts[4];
    if (regcomp(&pattern, "^(.+)_f?([0-9]{1,4})_d?([0-9]{1,6})d?(\\.[a-z]+)?$",
                REG_EXTENDED | REG_ICASE) != 0)
        return;
    if (regexec(&pattern, name, OA_COUNT(parts), parts, 0) == 0) {
        if (!keys->algorithm)
            keys->algorithm = oa_format(arena, "%.*s", (int)parts[1].rm_eo, name);
        if (!keys->problem)
            keys->problem =
                oa_format(arena, "F%ld:dim=%ld", strtol(name + parts[2].rm_so, NULL, 10),
                          strtol(name + parts[3].rm_so, NULL, 10));
    }
    regfree(&pattern);
}

static bool check_shape(const oa_layout *in)
{
    bool whole_pairs = in->sheet->separator == ',' && in->first->count == 2;
    for (const oa_sheet_row *row = in->first; row < in->end; row++) {
        if (row->count != in->first->count)
            return oa_refuse_row(in, row, "%zu values, but line %zu has %zu. Give each run one.",
                                 row->count, in->first->line, in->first->count);
        whole_pairs = whole_pairs && !strchr(row->cells[0], '.') && !strchr(row->cells[1], '.');
    }
    if (whole_pairs && !(in->options->decimal && oa_same(in->options->decimal, "point")))
        return oa_refuse_row(in, in->first,
                             "this may be two runs or one number with a decimal comma. Give "
                             "decimal=point for two runs, or write decimal points.");
    return true;
}

/* A best-so-far value never worsens; where one does, the rows are something else. */
static bool read_run(oa_layout *in, size_t column, oa_sample keys)
{
    const size_t count = (size_t)(in->end - in->first);
    double *values = OA_NEW(in->arena, double, count);
    for (size_t i = 0; i < count; i++) {
        if (!oa_layout_value(in, in->first + i, column, &values[i]))
            return false;
        if (i > 0 && (in->higher_is_better ? values[i] < values[i - 1] : values[i] > values[i - 1]))
            return oa_refuse_row(in, in->first + i,
                                 "column %zu gets worse here, so it is not a run's best value at "
                                 "successive checkpoints. Give each run a column and remove other "
                                 "rows, or add a header if the columns are algorithms.",
                                 column + 1);
    }
    keys.run = oa_format(in->arena, "%zu", column + 1);
    keys.checkpoints = values;
    keys.checkpoint_count = count;
    return oa_layout_add(in, in->end - 1, column, keys);
}

bool oa_read_matrix(oa_layout *in)
{
    oa_sample keys = {in->options->algorithm, in->options->problem};
    keys_from_name(in->arena, in->sheet->path, &keys);
    if (!keys.algorithm)
        return oa_refuse_row(in, in->first,
                             "the numbers begin with no header to name each column. Add one; for "
                             "a matrix of checkpoints by runs, name the file like DE_5_30.txt "
                             "(algorithm, function, dimension) or give algorithm= and problem=.");
    if (!check_shape(in))
        return false;

    /* A lone column lists final results. */
    for (const oa_sheet_row *row = in->first; row < in->end && row->count == 1; row++)
        if (!oa_layout_add(in, row, 0, keys))
            return false;
    for (size_t i = 0; i < in->first->count && in->first->count > 1; i++)
        if (!read_run(in, i, keys))
            return false;
    return true;
}
