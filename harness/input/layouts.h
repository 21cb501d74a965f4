/* Shared by the readers behind harness/input/samples.h, one for each layout. */
#ifndef OA_LAYOUTS_H
#define OA_LAYOUTS_H

#include "harness/input/samples.h"

typedef enum {
    OA_ROLE_ALGORITHM,
    OA_ROLE_PROBLEM,
    OA_ROLE_DIMENSION,
    OA_ROLE_RUN,
    OA_ROLE_VALUE,
    OA_ROLE_INDICATOR,
    OA_ROLE_HIGHER,
    OA_ROLE_FEASIBLE,
    OA_ROLE_NONE,
} oa_role;

/* What a column with this heading holds. */
oa_role oa_role_of(const char *heading);

/* The column that best fits the role; SIZE_MAX, whose cells are empty, for none. */
size_t oa_role_column(const oa_sheet_row *header, oa_role role);

/* Whether `word` is in a list such as "a b c", without regard to case and punctuation. */
bool oa_word_among(const char *word, const char *list);

typedef struct {
    oa_arena *arena;
    const oa_sheet *sheet;
    const oa_sample_options *options;
    const oa_sheet_row *header;      /* NULL for a matrix */
    const oa_sheet_row *first, *end; /* the rows of data */
    oa_samples *samples;
    bool higher_is_better;
    oa_error *error;
} oa_layout;

#define oa_refuse_row(in, row, ...)                        \
    (oa_error_set((in)->error, OA_BAD_INPUT, __VA_ARGS__), \
     oa_error_at((in)->error, "%s:%zu", (in)->sheet->path, (row)->line))

/* A cell as a result. */
bool oa_layout_value(const oa_layout *in, const oa_sheet_row *row, size_t column, double *value);

/* Adds `keys` with the value of a cell. */
bool oa_layout_add(oa_layout *in, const oa_sheet_row *row, size_t column, oa_sample keys);

bool oa_read_wide(oa_layout *in);
bool oa_read_long(oa_layout *in);
bool oa_read_matrix(oa_layout *in);

#endif
