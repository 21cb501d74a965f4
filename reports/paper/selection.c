/* From the names of papers and items to a plan of just the runs that they need. */
#include "reports/paper/selection.h"

static oa_choice *choice_of(oa_arena *arena, const char *id, oa_strings ids,
                            oa_selection *selection, oa_error *error)
{
    size_t position;
    for (size_t i = 0; i < selection->count; i++)
        if (oa_same(selection->papers[i].paper.id, id))
            return &selection->papers[i];
    if (!oa_find_name(ids, id, "paper", "See \"optarena list papers\".", &position, error))
        return NULL;
    oa_choice *choice = OA_APPEND(arena, selection->papers, selection->count);
    if (!oa_load_paper(arena, id, &choice->paper, error))
        return NULL;
    choice->chosen = OA_NEW(arena, bool, choice->paper.item_count);
    return choice;
}

static bool choose(oa_arena *arena, oa_choice *choice, const char *name, bool all, oa_error *error)
{
    oa_suggestion suggestion = {.typed = name};
    const bool whole = oa_same(name, choice->paper.id);
    bool found = whole;
    for (size_t i = 0; i < choice->paper.item_count; i++) {
        const oa_item *item = &choice->paper.items[i];
        const bool wanted = whole ? all || !item->only_under_all : oa_same(name, item->id);
        choice->chosen[i] |= wanted;
        found |= wanted;
        oa_suggest(&suggestion, item->id);
    }
    return found ||
           oa_refuse_unknown(error, "table or figure", &suggestion,
                             oa_format(arena, "See \"optarena info %s\".", choice->paper.id));
}

bool oa_select_items(oa_arena *arena, oa_strings names, bool all, oa_selection *selection,
                     oa_error *error)
{
    oa_strings ids;
    *selection = (oa_selection){0};
    if (!oa_paper_ids(arena, &ids, error))
        return false;
    if (names.count == 0)
        names = ids;
    for (size_t i = 0; i < names.count; i++) {
        const char *name = names.items[i],
                   *id = oa_format(arena, "%.*s", (int)strcspn(name, "/"), name);
        oa_choice *choice = choice_of(arena, id, ids, selection, error);
        if (!choice || !choose(arena, choice, name, all, error))
            return false;
    }
    return true;
}

static oa_strings patterns_of(oa_arena *arena, const oa_item *item, const char *key)
{
    return oa_split(arena, oa_item_text(item, key, "*"), ",");
}

static bool picks(oa_arena *arena, const char *pattern, const char *label)
{
    return oa_same(pattern, label) || oa_matches(arena, pattern, label);
}

/* Adds the labels that the patterns match, in the patterns' order. */
static void add_matching(oa_arena *arena, oa_strings *chosen, oa_strings labels,
                         oa_strings patterns)
{
    for (size_t p = 0; p < patterns.count; p++)
        for (size_t i = 0; i < labels.count; i++)
            if (picks(arena, patterns.items[p], labels.items[i]))
                oa_strings_add_once(arena, chosen, labels.items[i]);
}

static void widen(oa_arena *arena, oa_study *part, const oa_study *whole, const oa_item *item)
{
    add_matching(arena, &part->algorithms, whole->algorithms,
                 patterns_of(arena, item, "algorithms"));
    add_matching(arena, &part->problems, whole->problems, patterns_of(arena, item, "problems"));
}

static void copy_cells(oa_arena *arena, oa_study *part, const oa_study *whole)
{
    part->cells = OA_NEW(arena, oa_cell, oa_cell_count(part));
    for (size_t p = 0; p < part->problems.count; p++)
        for (size_t a = 0; a < part->algorithms.count; a++)
            *oa_cell_at(part, a, p) =
                *oa_find_cell(whole, part->algorithms.items[a], part->problems.items[p]);
}

static bool check_patterns(oa_arena *arena, const oa_item *item, const char *key, oa_strings labels,
                           oa_error *error)
{
    const oa_strings patterns = patterns_of(arena, item, key);
    for (size_t p = 0; p < patterns.count || p == 0; p++) {
        oa_strings found = {0};
        if (p < patterns.count)
            add_matching(arena, &found, labels, (oa_strings){&patterns.items[p], 1});
        if (found.count == 0)
            return oa_refuse(error, "\"%s\" is none of the %s of this item's studies",
                             p < patterns.count ? patterns.items[p] : "", key) ||
                   oa_item_error(item, key, error);
    }
    return true;
}

bool oa_item_context(oa_arena *arena, const oa_paper *paper, const oa_item *item,
                     const oa_results *results, oa_context *context, oa_error *error)
{
    *context = (oa_context){arena, paper, item,
                            oa_format(arena, "%s. %s.", item->label, item->title), results};
    for (size_t s = 0; s < item->studies.count; s++) {
        const oa_study *whole =
            oa_find_study(results, oa_format(arena, "%s/%s", paper->id, item->studies.items[s]));
        if (!whole)
            continue;
        oa_study part = {whole->name, whole->title};
        widen(arena, &part, whole, item);
        for (size_t a = 0; part.problems.count > 0 && a < part.algorithms.count; a++)
            oa_strings_add_once(arena, &context->algorithms, part.algorithms.items[a]);
        for (size_t p = 0; part.algorithms.count > 0 && p < part.problems.count; p++)
            oa_strings_add_once(arena, &context->problems, part.problems.items[p]);
        copy_cells(arena, &part, whole);
        if (oa_cell_count(&part) > 0)
            *OA_APPEND(arena, context->studies, context->study_count) = part;
    }
    if (item->studies.count > 0 &&
        (!check_patterns(arena, item, "problems", context->problems, error) ||
         !check_patterns(arena, item, "algorithms", context->algorithms, error)))
        return false;
    return !item->kind->check || item->kind->check(context, error);
}

static uint64_t quick_runs(const oa_paper *paper, const char *study)
{
    const oa_study_note *note = oa_note_on_study(paper, study);
    return note && note->quick_runs > 0 ? note->quick_runs : paper->quick_runs;
}

/* Moves a part of the one study in `whole` into the plan. */
static void take_part(oa_arena *arena, oa_study part, const oa_plan *whole, uint64_t most_runs,
                      oa_plan *plan)
{
    const oa_study *study = whole->results.studies;
    copy_cells(arena, &part, study);
    for (oa_cell *cell = part.cells; cell < part.cells + oa_cell_count(&part); cell++) {
        oa_task *task = OA_APPEND(arena, plan->tasks, plan->task_count);
        *task = whole->tasks[oa_find_cell(study, cell->algorithm, cell->problem) - study->cells];
        task->cell = cell;
        if (cell->protocol.runs > most_runs)
            cell->protocol.runs = most_runs;
        plan->run_count += cell->protocol.runs;
    }
    if (oa_cell_count(&part) > 0)
        *OA_APPEND(arena, plan->results.studies, plan->results.study_count) = part;
}

static oa_strings in_order_of(oa_arena *arena, oa_strings chosen, oa_strings all)
{
    oa_strings ordered = {0};
    for (size_t i = 0; i < all.count; i++)
        if (oa_strings_find(chosen, all.items[i]) < chosen.count)
            *OA_APPEND(arena, ordered.items, ordered.count) = all.items[i];
    return ordered;
}

static bool plan_study(oa_arena *arena, const oa_choice *choice, const char *name, bool quick,
                       const oa_settings *overrides, oa_plan *plan, oa_error *error)
{
    const oa_paper *paper = &choice->paper;
    oa_request request = {0};
    oa_plan whole = {.takes_stand_ins = true};

    if (!oa_read_study_file(arena, oa_format(arena, "%s/studies/%s.ini", paper->folder, name),
                            &request, error))
        return false;
    request.overrides = *overrides;
    if (!oa_plan_add(arena, &whole, oa_format(arena, "%s/%s", paper->id, name), &request, error))
        return false;

    oa_study part = {whole.results.studies->name, whole.results.studies->title};
    for (size_t i = 0; i < paper->item_count; i++) {
        const oa_item *item = &paper->items[i];
        if (choice->chosen[i] && oa_strings_find(item->studies, name) < item->studies.count)
            widen(arena, &part, whole.results.studies, item);
    }
    part.algorithms = in_order_of(arena, part.algorithms, whole.results.studies->algorithms);
    part.problems = in_order_of(arena, part.problems, whole.results.studies->problems);
    take_part(arena, part, &whole, quick ? quick_runs(paper, name) : UINT64_MAX, plan);
    return true;
}

static bool plan_paper(oa_arena *arena, const oa_choice *choice, bool quick,
                       const oa_settings *overrides, oa_plan *plan, oa_error *error)
{
    oa_strings planned = {0};
    for (size_t i = 0; i < choice->paper.item_count; i++) {
        const oa_item *item = &choice->paper.items[i];
        oa_context context;
        if (!choice->chosen[i])
            continue;
        for (size_t s = 0; s < item->studies.count; s++) {
            const char *name = item->studies.items[s];
            if (oa_strings_find(planned, name) == planned.count &&
                !plan_study(arena, choice, name, quick, overrides, plan, error))
                return oa_item_error(item, "studies", error);
            oa_strings_add_once(arena, &planned, name);
        }
        if (!oa_item_context(arena, &choice->paper, item, &plan->results, &context, error))
            return false;
    }
    return true;
}

bool oa_plan_selection(oa_arena *arena, const oa_selection *selection, bool quick,
                       const oa_settings *overrides, oa_plan *plan, oa_error *error)
{
    oa_text items = oa_text_new(arena);
    for (const oa_choice *choice = selection->papers; choice < selection->papers + selection->count;
         choice++) {
        if (!plan_paper(arena, choice, quick, overrides, plan, error))
            return false;
        for (size_t i = 0; i < choice->paper.item_count; i++)
            if (choice->chosen[i])
                oa_text_add(&items, "%s%s", items.length ? "," : "", choice->paper.items[i].id);
    }
    if (items.length == 0)
        return oa_refuse(error, "every table here is a long one; name it, or add --all");
    oa_add_fact(arena, &plan->results, "items", items.chars);
    oa_add_fact(arena, &plan->results, "quick", quick ? "yes" : "no");
    return true;
}
