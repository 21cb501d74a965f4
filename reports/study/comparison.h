/* The tables that a paper prints, and the terminal's. */
#ifndef OA_COMPARISON_H
#define OA_COMPARISON_H

#include "reports/document/document.h"
#include "reports/study/analysis.h"
#include "reports/study/names.h"

/* What the parts of a study's report are made from. */
typedef struct {
    const char *prefix; /* of ids and titles, where a page has several studies */
    const oa_names *names;
    oa_analysis analysis; /* of the named study */
    oa_contest contest;
    bool has_focus;       /* the user chose the control */
    const char *variants; /* the labels that the user called its variants, with commas */
} oa_comparison;

static inline const char *oa_id_in(const oa_document *document, const oa_comparison *comparison,
                                   const char *name)
{
    return oa_format(document->arena, "%s%s", comparison->prefix, name);
}

static inline const char *oa_control_name(const oa_comparison *comparison)
{
    return comparison->names->study.algorithms.items[comparison->contest.control];
}

/* Over those of the problems that are ranked; NaN without any. */
double oa_mean_rank(const oa_analysis *analysis, size_t algorithm, oa_positions problems);

/* "comparison": problems by algorithms, as mean (SD); or "comparison-median", as median (IQR). */
void oa_add_comparison_table(oa_document *document, const oa_comparison *comparison, bool medians);

/* "ablation", if the control has variants in the study. Returns a sentence on them, or NULL. */
const char *oa_add_ablation_table(oa_document *document, const oa_comparison *comparison);

/* Ranks and wins as lines of plain text; NULL without a ranking. */
const char *oa_ranking_lines(oa_arena *arena, const oa_analysis *analysis,
                             const oa_contest *contest);

#endif
