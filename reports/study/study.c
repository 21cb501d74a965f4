#include "reports/study/study.h"

#include "reports/study/all_pairs.h"
#include "reports/study/bias.h"
#include "reports/study/cautions.h"
#include "reports/study/conclusion.h"
#include "reports/study/fronts.h"
#include "reports/study/methods.h"
#include "reports/study/protocol_notes.h"
#include "reports/study/runtimes.h"
#include "reports/study/standings.h"
#include "reports/study/study_figures.h"
#include "reports/study/study_tables.h"
#include "reports/study/summaries.h"

/* The page embeds its figures, and has to stay small enough to open and to send. */
enum { MOST_DRAWN_PROBLEMS = 100, MOST_DRAWN_CELLS = 3000 };

static const char *id_of(const oa_document *document, const char *prefix, const char *name)
{
    return oa_format(document->arena, "%s%s", prefix, name);
}

/* With several studies on a page, the prefix is the study's name and goes into the title too. */
static void add_section(oa_document *document, const char *prefix, const char *name,
                        const char *title)
{
    oa_add_section(document, id_of(document, prefix, name), id_of(document, prefix, title));
}

static bool add_findings(oa_document *document, const char *prefix, oa_store *store,
                         const oa_analysis *analysis, const oa_contest *contest,
                         const oa_study *bias, oa_error *error)
{
    if (analysis->finished_runs < analysis->planned_runs) {
        add_section(document, prefix, "unfinished", "Missing runs");
        oa_add_missing_runs(document, id_of(document, prefix, "missing"), analysis->study);
    }
    if (analysis->has_ranking && analysis->ranked_problems > 1) {
        add_section(document, prefix, "ranking", "Ranking");
        oa_add_friedman_table(document, id_of(document, prefix, "friedman"), analysis,
                              contest->control, bias);
        oa_add_dimension_ranks(document, id_of(document, prefix, "ranks-by-dimension"), analysis);
        oa_add_rank_figure(document, id_of(document, prefix, "rank-chart"), analysis);
        oa_add_difference_figure(document, id_of(document, prefix, "critical-difference"),
                                 analysis);
        oa_add_rank_table(document, id_of(document, prefix, "ranks"), analysis);
    }
    add_section(document, prefix, "results", "Results");
    oa_add_summary_table(document, id_of(document, prefix, "summary"), analysis);
    oa_add_cost_table(document, id_of(document, prefix, "costs"), analysis->study);
    if (!oa_add_indicator_table(document, id_of(document, prefix, "indicators"), store,
                                analysis->study, error))
        return false;
    if (contest->test_count > 0) {
        add_section(document, prefix, "tests", "Pairwise tests");
        oa_add_tally_table(document, id_of(document, prefix, "wilcoxon"), analysis, contest);
        oa_add_duel_table(document, id_of(document, prefix, "wilcoxon-by-problem"), analysis,
                          contest);
        oa_add_welch_table(document, id_of(document, prefix, "welch"), analysis, contest);
    }
    oa_add_all_pairs_table(document, id_of(document, prefix, "all-pairs"), analysis);
    return true;
}

static bool add_problem_figures(oa_document *document, const char *prefix, oa_store *store,
                                const oa_study *study, oa_error *error)
{
    oa_arena *arena = document->arena;
    const size_t k = study->algorithms.count;
    size_t drawn = 1;
    while (drawn < study->problems.count && drawn < MOST_DRAWN_PROBLEMS &&
           drawn * k < MOST_DRAWN_CELLS)
        drawn++;
    add_section(document, prefix, "figures", "Convergence and spread");
    if (drawn < study->problems.count)
        oa_add_warning(document,
                       "Only the first %zu of the %zu problems have figures. The tables and "
                       "tests cover all of them.",
                       drawn, study->problems.count);
    for (size_t p = 0; p < drawn; p++) {
        const oa_cell *cells = oa_cell_at(study, 0, p);
        const char *name = cells->problem, *title = cells->problem_title;
        oa_add_subsection(document, oa_format(arena, "%ssummary/%s", prefix, name),
                          *title ? oa_format(arena, "%s: %s", name, title) : name);
        const size_t before = document->block_count;
        if (cells->objectives > 1
                ? !oa_add_front_figure(document, oa_format(arena, "%sfronts/%s", prefix, name),
                                       NULL, store, cells, k, false, error)
                : !oa_add_convergence_figure(document,
                                             oa_format(arena, "%sconvergence/%s", prefix, name),
                                             NULL, store, cells, k, error))
            return false;
        oa_add_box_figure(document, oa_format(arena, "%sbox/%s", prefix, name), NULL, cells, k);
        if (document->block_count == before)
            oa_add_paragraph(document, "There is no feasible result to show.");
    }
    return true;
}

static void conclude(oa_document *document, oa_report *report, const char *text)
{
    oa_add_conclusion(document, "%s", text);
    *OA_APPEND(document->arena, report->conclusion.items, report->conclusion.count) = text;
}

/* The check for centre bias is an appendix, not a study in its own right. */
static bool has_several_studies(const oa_results *results)
{
    return results->study_count > (oa_find_study(results, OA_BIAS_STUDY) ? 2 : 1);
}

static bool add_study(oa_document *document, oa_store *store, const oa_results *results,
                      const oa_study *study, oa_report *report, oa_error *error)
{
    oa_arena *arena = document->arena;
    const char *prefix = has_several_studies(results) ? oa_format(arena, "%s: ", study->name) : "";
    const oa_analysis analysis = oa_analyse(arena, study);
    const size_t focus = oa_strings_find(study->algorithms, oa_fact(results, "focus"));
    const oa_contest contest = oa_contest_of(
        arena, &analysis, focus < study->algorithms.count ? focus : analysis.order[0]);

    const char *standing;
    if (!oa_add_standings(document, results, study, &standing, error))
        return false;
    if (standing)
        conclude(document, report, standing);
    const oa_strings paragraphs = oa_conclude(arena, &analysis, &contest);
    for (size_t i = 0; i < paragraphs.count; i++)
        conclude(document, report, id_of(document, i == 0 ? prefix : "", paragraphs.items[i]));
    const oa_strings cautions = oa_cautions(arena, results, study);
    for (size_t i = 0; i < cautions.count; i++)
        conclude(document, report, cautions.items[i]);
    if (focus < study->algorithms.count)
        conclude(document, report, oa_speed_text(arena, &analysis));
    oa_document_name_series(document, study->algorithms.items, study->algorithms.count);
    if (!add_findings(document, prefix, store, &analysis, &contest,
                      oa_find_study(results, OA_BIAS_STUDY), error) ||
        !oa_add_anytime_section(document, prefix, store, study, error) ||
        !add_problem_figures(document, prefix, store, study, error))
        return false;
    add_section(document, prefix, "methods", "Methods");
    const oa_strings calls = oa_call_descriptions(arena, results, study);
    for (size_t i = 0; i < calls.count; i++)
        oa_add_paragraph(document, "%s", calls.items[i]);
    oa_add_methods(document, prefix, &analysis);
    return true;
}

static oa_document *new_document(oa_arena *arena, const oa_results *results)
{
    const oa_study *study = results->studies;
    if (has_several_studies(results))
        return oa_document_new(arena, oa_format(arena, "%zu studies", results->study_count));
    const char *size = oa_format(
        arena, "%s on %s",
        study->algorithms.count > 1 ? oa_counted(arena, study->algorithms.count, "algorithm")
                                    : study->algorithms.items[0],
        study->problems.count > 1 ? oa_counted(arena, study->problems.count, "problem")
                                  : study->problems.items[0]);
    oa_document *document = oa_document_new(arena, *study->title ? study->title : size);
    document->subtitle = *study->title ? size : NULL;
    return document;
}

bool oa_report_study(oa_arena *arena, oa_store *store, oa_report *report, oa_error *error)
{
    oa_results results = {0};
    *report = (oa_report){0};
    if (!oa_store_load(store, arena, &results, error))
        return false;
    if (results.study_count == 0)
        return oa_refuse(error, "%s holds no study; start one with \"optarena run\"",
                         oa_store_folder(store));

    oa_document *document = new_document(arena, &results);
    for (size_t s = 0; s < results.study_count; s++)
        if (oa_same(results.studies[s].name, OA_BIAS_STUDY))
            conclude(document, report, oa_add_bias_section(document, &results.studies[s]));
        else if (!add_study(document, store, &results, &results.studies[s], report, error))
            return false;
    oa_add_provenance(document, &results);
    return oa_document_write(document, oa_store_folder(store), &report->warning, error);
}
