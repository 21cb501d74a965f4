/* Results from elsewhere, as labelled values. docs/input-files.md has the layouts. */
#ifndef OA_SAMPLES_H
#define OA_SAMPLES_H

#include "harness/input/sheet.h"

typedef struct {
    const char *algorithm;
    const char *problem; /* "" when neither the file nor an option names it */
    const char *run;     /* as the file labels it, or counted from 1 */
    double value;        /* as written; never NaN */
    bool infeasible;
    const double *checkpoints; /* of a matrix's column; the last is `value` */
    size_t checkpoint_count;
    const char *path;
    size_t line;
} oa_sample;

/* Start with {0}. Items are in the order of the files. */
typedef struct {
    oa_sample *items;
    size_t count;
    bool higher_is_better;
} oa_samples;

/* What a user can say about a file. Each may be NULL. */
typedef struct {
    const char *algorithm, *problem; /* for a file with no such column; they overrule its name */
    const char *value;               /* the column of a long table that holds the results */
    const char *indicator;           /* the rows to take from a long table */
    const char *better;              /* lower or higher */
    const char *decimal;             /* point or comma */
    const char *labels;              /* yes or no: a wide table's first column labels its rows */
} oa_sample_options;

/* Adds a file's values. Call oa_samples_finish after the last file. */
bool oa_samples_read(oa_arena *arena, const char *path, const oa_sample_options *options,
                     oa_samples *samples, oa_error *error);
bool oa_samples_from_sheet(oa_arena *arena, oa_sheet sheet, const oa_sample_options *options,
                           oa_samples *samples, oa_error *error);

/* Numbers the runs that have no label, and refuses a run that is given twice. */
bool oa_samples_finish(oa_arena *arena, oa_samples *samples, oa_error *error);

/* A warning that two algorithms or two problems are spelt almost alike, or NULL. They stay apart,
 * since "de" and "DE" may well be two implementations. */
const char *oa_samples_lookalikes(oa_arena *arena, const oa_samples *samples);

#endif
