#include "reports/paper/report.h"

#include "reports/paper/scorecard.h"
#include "reports/study/conclusion.h"
#include "reports/study/methods.h"

typedef struct {
    oa_document *document;
    oa_store *store;
    const oa_results *results;
    bool quick;
    oa_findings findings;
    oa_strings unfinished; /* ids of items */
    oa_report *report;
} writer;

static void conclude(writer *w, const char *text)
{
    oa_strings *conclusion = &w->report->conclusion;
    oa_add_conclusion(w->document, "%s", text);
    *OA_APPEND(w->document->arena, conclusion->items, conclusion->count) = text;
}

static bool is_finished(const oa_context *context)
{
    bool finished = true;
    for (size_t s = 0; s < context->study_count; s++)
        for (size_t c = 0; c < oa_cell_count(&context->studies[s]); c++)
            finished &= context->studies[s].cells[c].run_count ==
                        context->studies[s].cells[c].protocol.runs;
    return finished;
}

/* What a table has to say of itself when it is taken out of the page. */
static oa_strings notes_of(const oa_context *context)
{
    oa_arena *arena = context->arena;
    const oa_strings given = oa_item_texts(arena, context->item, "note");
    const oa_strings inferred = oa_item_texts(arena, context->item, "inferred");
    oa_strings notes = {0}, protocols = {0}, other_data = {0};

    for (size_t s = 0; s < context->study_count; s++)
        for (size_t c = 0; c < oa_cell_count(&context->studies[s]); c++) {
            const oa_cell *cell = &context->studies[s].cells[c];
            const char *reason = oa_why_not_comparable(context, cell);
            oa_strings_add_once(arena, &protocols,
                                oa_format(arena, "%s of %s",
                                          oa_counted(arena, cell->protocol.runs, "run"),
                                          oa_budget_text(arena, cell->protocol.budget)));
            if (reason)
                oa_strings_add_once(arena, &other_data,
                                    oa_format(arena, "Not comparable: %s", reason));
        }
    if (protocols.count > 0)
        oa_strings_add_once(
            arena, &notes,
            oa_format(arena, "%s. Ours: %s.%s", oa_citation(arena, context->paper),
                      oa_listed(arena, protocols),
                      context->quick
                          ? " With --quick, runs are fewer than the paper's, so a match says less."
                          : ""));
    for (size_t i = 0; i < other_data.count; i++)
        oa_strings_add_once(arena, &notes, other_data.items[i]);
    for (size_t i = 0; i < inferred.count; i++)
        oa_strings_add_once(arena, &notes,
                            oa_format(arena,
                                      "Inferred from the paper's numbers, which makes agreement "
                                      "weaker evidence: %s",
                                      inferred.items[i]));
    for (size_t i = 0; i < given.count; i++)
        oa_strings_add_once(arena, &notes, given.items[i]);
    return notes;
}

/* Under each table that the item added from block `first` on, or else after its figures. */
static void add_notes(const oa_context *context, size_t first)
{
    oa_document *document = context->document;
    const oa_strings notes = notes_of(context);
    bool placed = false;
    for (size_t b = first; b < document->block_count; b++)
        for (size_t i = 0; document->blocks[b].table && i < notes.count; i++) {
            oa_table_add_note(document->blocks[b].table, "%s", notes.items[i]);
            placed = true;
        }
    for (size_t i = 0; !placed && i < notes.count; i++)
        oa_add_paragraph(document, "%s", notes.items[i]);
}

static bool add_item(writer *w, const oa_paper *paper, const oa_item *item, oa_error *error)
{
    oa_arena *arena = w->document->arena;
    oa_context context;
    if (!oa_item_context(arena, paper, item, w->results, &context, error))
        return false;
    context.quick = w->quick;
    context.document = w->document;
    context.store = w->store;
    context.findings = &w->findings;

    oa_add_subsection(w->document, oa_format(arena, "about/%s", item->id),
                      oa_format(arena, "%s: %s", item->label, item->title));
    if (!is_finished(&context)) {
        oa_strings_add_once(arena, &w->unfinished, item->id);
        oa_add_warning(w->document,
                       "Runs are missing, so there is no verdict. They are listed under Methods.");
        return true;
    }
    const size_t first = w->document->block_count;
    if (!item->kind->add(&context, error))
        return false;
    add_notes(&context, first);
    return true;
}

static bool add_paper(writer *w, const oa_choice *choice, oa_error *error)
{
    const oa_paper *paper = &choice->paper;
    oa_add_section(w->document, paper->id, oa_citation(w->document->arena, paper));
    oa_add_paragraph(w->document, "%s.", paper->title);
    for (size_t i = 0; i < paper->item_count; i++)
        if (choice->chosen[i] && !add_item(w, paper, &paper->items[i], error))
            return false;
    oa_add_errata(w->document, choice);
    return true;
}

/* A paper's tables on the front of the page, which are filled once the verdicts are in. Either is
 * NULL if no such item is chosen. */
typedef struct {
    oa_table *claims, *verdicts;
} scorecard;

static oa_table *start_card(const writer *w, const oa_choice *choice, bool claims)
{
    oa_arena *arena = w->document->arena;
    const oa_paper *paper = &choice->paper;
    bool needed = false;
    for (size_t i = 0; i < paper->item_count; i++)
        needed |= choice->chosen[i] && oa_is_claim(&paper->items[i]) == claims;
    if (!needed)
        return NULL;

    oa_table *table = oa_add_table(
        w->document, oa_format(arena, "%s/%s", paper->id, claims ? "claims" : "scorecard"),
        oa_format(arena, "%s, %s: %s.", oa_citation(arena, paper), paper->title,
                  claims ? "claims" : "verdicts"));
    if (w->quick)
        oa_table_add_note(table, "Made with --quick, from fewer runs than the paper's.");
    return table;
}

static scorecard *start_scorecards(const writer *w, const oa_selection *selection)
{
    scorecard *cards = OA_NEW(w->document->arena, scorecard, selection->count);
    oa_add_section(w->document, "scorecard", "Scorecard");
    oa_add_paragraph(w->document,
                     "A claim holds if each of its comparisons comes out in its favour at the 5%% "
                     "level, and does not hold if one comes out against it. A12 is the chance that "
                     "a run beats one of the rival's. A match means that our figure and the "
                     "paper's cannot be told apart at the 1%% level, not that they are equal. Each "
                     "ruling is in claims.csv and each verdict in verdicts.csv.");
    for (size_t i = 0; i < selection->count; i++) {
        cards[i].claims = start_card(w, &selection->papers[i], true);
        cards[i].verdicts = start_card(w, &selection->papers[i], false);
    }
    return cards;
}

static void add_methods(const writer *w)
{
    oa_arena *arena = w->document->arena;
    oa_add_section(w->document, "methods", "Methods");
    for (size_t s = 0; s < w->results->study_count; s++) {
        const oa_study *study = &w->results->studies[s];
        oa_analysis analysis = oa_analyse(arena, study);
        analysis.has_ranking = false; /* the tests of an ordinary report are not made here */
        oa_add_subsection(w->document, oa_format(arena, "study/%s", study->name), study->name);
        oa_add_missing_runs(w->document, oa_format(arena, "%s/missing", study->name), study);
        oa_add_methods(w->document, oa_format(arena, "%s/", study->name), &analysis);
    }
    oa_add_provenance(w->document, w->results);
}

bool oa_report_papers(oa_arena *arena, oa_store *store, oa_report *report, oa_error *error)
{
    oa_results *results = OA_NEW(arena, oa_results, 1);
    if (!oa_store_load(store, arena, results, error))
        return false;

    writer w = {oa_document_new(arena, "Published results, reproduced"), store, results,
                oa_same(oa_fact(results, "quick"), "yes"), .report = report};
    oa_selection selection;

    *report = (oa_report){0};
    if (!oa_select_items(arena, oa_split(arena, oa_fact(results, "items"), ","), false, &selection,
                         error))
        return false;
    const scorecard *cards = start_scorecards(&w, &selection);
    for (size_t i = 0; i < selection.count; i++) {
        const oa_choice *choice = &selection.papers[i];
        if (!add_paper(&w, choice, error))
            return false;
        if (cards[i].claims)
            oa_fill_claims(cards[i].claims, choice, w.findings);
        if (cards[i].verdicts)
            oa_fill_scorecard(cards[i].verdicts, choice, w.findings);
        conclude(&w, oa_paper_conclusion(arena, choice, w.findings));
    }
    if (w.unfinished.count > 0)
        conclude(&w, oa_format(arena,
                               "Runs are missing, so there is no verdict on %s. To finish them: %s",
                               oa_listed(arena, w.unfinished), oa_fact(results, "command")));
    if (w.quick)
        conclude(&w,
                 "This is a quick look: with fewer runs than the papers', differences are harder "
                 "to detect and single runs weigh more. Leave out --quick for the full protocols.");
    add_methods(&w);
    return oa_document_write(w.document, oa_store_folder(store), &report->warning, error) &&
           oa_write_verdicts(arena, oa_store_folder(store), w.findings, error);
}
