/* A folder of papers/ as it is read; docs/adding-a-paper.md has the format. */
#ifndef OA_PAPER_H
#define OA_PAPER_H

#include "harness/input/ini.h"
#include "reports/paper/verdict.h"

typedef struct oa_kind oa_kind;

/* One figure of a published table. The algorithm or the problem may be "". */
typedef struct {
    const char *algorithm, *problem, *statistic;
    const char *text; /* as printed */
    size_t runs;      /* 0 if not given */
    const char *place;
} oa_published;

/* A table or figure. */
typedef struct {
    const char *name, *id;      /* "table-5.7", "fepso/table-5.7" */
    const char *number, *label; /* "5.7", "Table 5.7"; only a table's number drops the word */
    const char *title;
    const oa_kind *kind;
    const char *path;
    const oa_ini_section *section;
    oa_strings studies;
    bool only_under_all;
    oa_print_style style;
    oa_published *published; /* row by row */
    size_t published_count;
    oa_strings statistics; /* the published columns */
} oa_item;

/* Each field but the reason is a list of patterns; one that is empty matches nothing. */
typedef struct {
    const char *table, *algorithm, *problem, *statistic, *verdict, *reason;
} oa_erratum;

typedef struct {
    const char *name;
    uint64_t quick_runs;
} oa_quick_study;

typedef struct {
    const char *id, *folder, *title, *authors, *year;
    uint64_t quick_runs;
    oa_quick_study *quick_studies;
    oa_item *items; /* claims, tables, figures, then the rest; each in natural order */
    oa_erratum *errata;
    size_t quick_study_count, item_count, erratum_count;
} oa_paper;

/* The ids of the folders that hold a paper.ini. */
bool oa_paper_ids(oa_arena *arena, oa_strings *ids, oa_error *error);
bool oa_load_paper(oa_arena *arena, const char *id, oa_paper *paper, oa_error *error);

/* "Rao and Pawar (2020)" */
const char *oa_citation(oa_arena *arena, const oa_paper *paper);

/* An item's key; `fallback` when it is absent. */
const char *oa_item_text(const oa_item *item, const char *key, const char *fallback);
/* The values of `key`, `key-2` and so on. */
oa_strings oa_item_texts(oa_arena *arena, const oa_item *item, const char *key);
/* These leave the result as it is when the key is absent. */
bool oa_item_count(const oa_item *item, const char *key, uint64_t least, uint64_t most,
                   uint64_t *count, oa_error *error);
bool oa_item_choice(const oa_item *item, const char *key, const char *no, const char *yes,
                    bool *choice, oa_error *error);
/* Puts the file and line of the key, or else of the item, before the message. Is false. */
bool oa_item_error(const oa_item *item, const char *key, oa_error *error);

/* NULL when the paper prints none. */
const oa_published *oa_find_published(const oa_item *item, const char *algorithm,
                                      const char *problem, const char *statistic);

/* Whether any of the blank-separated shell patterns matches. */
bool oa_matches(oa_arena *arena, const char *patterns, const char *text);

/* Parts of oa_load_paper. */
bool oa_read_item(oa_arena *arena, const oa_paper *paper, oa_item *item, oa_error *error);
bool oa_read_published(oa_arena *arena, const oa_paper *paper, oa_item *item, oa_error *error);
bool oa_read_errata(oa_arena *arena, oa_paper *paper, oa_error *error);
bool oa_check_keys(oa_arena *arena, const char *path, const oa_ini_section *section,
                   const char *known, oa_error *error);

#endif
