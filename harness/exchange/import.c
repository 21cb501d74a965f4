#include "harness/exchange/import.h"

#include "harness/catalogue.h"
#include "harness/plugin/plugin.h"

static const char *problem_label(oa_arena *arena, const oa_sample *sample,
                                 oa_import_options options)
{
    const char *name = *sample->problem ? sample->problem : "unnamed";
    return options.suite ? oa_format(arena, "%s/%s", options.suite, name) : name;
}

/* A name in a table of results is never taken for a plug-in to run. */
static bool describe(oa_arena *arena, oa_study *study, size_t p, oa_import_options options,
                     oa_error *error)
{
    const char *label = study->problems.items[p];
    const bool is_file = oa_is_plugin(oa_parse_spec(arena, label).id);
    const oa_problem *known = is_file ? NULL : oa_outline_problem(arena, label, error);
    if (options.errors && !(known && known->has_best))
        return oa_refuse(error,
                         "--errors needs the best-known value of \"%s\"; name a built-in problem "
                         "with --suite or --problem",
                         label);

    for (size_t a = 0; a < study->algorithms.count; a++) {
        oa_cell *cell = oa_cell_at(study, a, p);
        *cell = (oa_cell){study->algorithms.items[a],
                          label,
                          oa_format(arena, OA_IMPORTED "%s", study->algorithms.items[a]),
                          known ? known->id : label,
                          known ? known->title : "",
                          known ? known->dim : 0,
                          1,
                          known ? oa_constraint_count(known) : 0,
                          known && known->has_best ? known->best_f : NAN,
                          .protocol.budget.evals = options.evals};
        cell->key = oa_format(arena, "%s; %s", cell->algorithm_spec, cell->problem_spec);
    }
    return true;
}

/* The competition's protocol records a run at these shares of the budget. */
static void add_trace(oa_arena *arena, const oa_sample *sample, double offset, oa_result *run)
{
    static const double percents[] = {1, 2, 3, 5, 10, 20, 30, 40, 50, 60, 70, 80, 90, 100};
    for (size_t i = 0; run->spent.evals > 0 && sample->checkpoint_count == OA_COUNT(percents) &&
                       i < OA_COUNT(percents);
         i++)
        *OA_APPEND(arena, run->trace, run->trace_length) = (oa_trace_point){
            ceil((double)run->spent.evals * percents[i] / 100), sample->checkpoints[i] + offset, 0};
}

static bool gather(oa_arena *arena, const oa_samples *samples, oa_import_options options,
                   oa_study *study, oa_error *error)
{
    for (size_t i = 0; i < samples->count; i++) {
        oa_strings_add_once(arena, &study->algorithms, samples->items[i].algorithm);
        oa_strings_add_once(arena, &study->problems,
                            problem_label(arena, &samples->items[i], options));
    }
    study->cells = OA_NEW(arena, oa_cell, oa_cell_count(study));
    for (size_t p = 0; p < study->problems.count; p++)
        if (!describe(arena, study, p, options, error))
            return false;

    for (const oa_sample *sample = samples->items; sample < samples->items + samples->count;
         sample++) {
        oa_cell *cell = (oa_cell *)oa_find_cell(study, sample->algorithm,
                                                problem_label(arena, sample, options));
        oa_result *run = OA_APPEND(arena, cell->runs, cell->run_count);
        const double offset = options.errors ? cell->best_known : 0;
        *run = (oa_result){cell->run_count,
                           .best = (samples->higher_is_better ? 0 - sample->value : sample->value) +
                                   offset,
                           .violation = sample->infeasible ? INFINITY : 0,
                           .feasible = !sample->infeasible, .spent.evals = options.evals};
        if (!samples->higher_is_better)
            add_trace(arena, sample, offset, run);
    }
    for (oa_cell *cell = study->cells; cell < study->cells + oa_cell_count(study); cell++)
        cell->protocol.runs = cell->run_count > 0 ? cell->run_count : 1;
    return true;
}

static bool store_cell(oa_store *store, const oa_cell *stored, const oa_cell *read, oa_error *error)
{
    for (size_t r = 0; r < read->run_count; r++) {
        if (r >= stored->run_count && !oa_store_add(store, stored, &read->runs[r], error))
            return false;
        if (r < stored->run_count && stored->runs[r].best != read->runs[r].best)
            return oa_refuse(error,
                             "%s already holds other results of %s on %s; give these another name, "
                             "or choose another folder",
                             oa_store_folder(store), read->algorithm, read->problem);
    }
    return true;
}

bool oa_import(oa_arena *arena, oa_store *store, const oa_samples *samples,
               oa_import_options options, oa_results *results, oa_error *error)
{
    oa_study *study = OA_APPEND(arena, results->studies, results->study_count);
    study->name = "";
    study->title = samples->higher_is_better ? "Imported results, negated so that lower is better"
                                             : "Imported results";
    if (!gather(arena, samples, options, study, error))
        return false;

    const oa_cell *read = oa_arena_copy(arena, study->cells, oa_cell_count(study), sizeof *read);
    if (!oa_store_stage(store, arena, results, error))
        return false;
    for (size_t i = 0; i < oa_cell_count(study); i++)
        if (!store_cell(store, &study->cells[i], &read[i], error))
            return false;
    return oa_store_commit(store, error);
}
