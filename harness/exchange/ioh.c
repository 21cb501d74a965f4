#include "harness/exchange/ioh.h"

#include <ctype.h>
#include <inttypes.h>
#include <jansson.h>

#include "support/files.h"
#include "support/hash.h"

/* A name that had to be changed gets a hash, so that two stay apart. */
static const char *file_name(oa_arena *arena, const char *label)
{
    char *name = oa_format(arena, "%.80s", label);
    for (char *c = name; *c; c++)
        if (!isalnum((unsigned char)*c) && (*c != '-' || c == name))
            *c = '_';
    return oa_same(name, label)
               ? name
               : oa_format(arena, "%s_%04x", name,
                           (unsigned)(oa_hash_bytes(0, label, strlen(label)) & 0xffff));
}

static json_t *json_value(double value)
{
    return isfinite(value) ? json_real(value) : json_null();
}

/* The first and the last evaluation are always there; a run is at infinity until it is feasible. */
static void add_run(oa_text *out, json_t *summaries, const oa_result *run)
{
    const double last = run->feasible ? run->best : INFINITY;
    double evals = 0;

    oa_text_add(out, "evaluations raw_y\n%s",
                run->trace_length > 0 && run->trace[0].evals == 1 ? "" : "1 inf\n");
    for (const oa_trace_point *at = run->trace; at < run->trace + run->trace_length; at++) {
        oa_text_add(out, "%.0f %.17g\n", at->evals, at->violation == 0 ? at->value : INFINITY);
        evals = at->evals;
    }
    if (evals < (double)run->spent.evals)
        oa_text_add(out, "%" PRIu64 " %.17g\n", run->spent.evals, last);
    json_array_append_new(summaries,
                          json_pack("{si sI s{so}}", "instance", 1, "evals",
                                    (json_int_t)run->spent.evals, "best", "y", json_value(last)));
}

static int append(const char *bytes, size_t length, void *text)
{
    oa_text_add_bytes(text, bytes, length);
    return 0;
}

static bool export_cell(oa_arena *arena, oa_store *store, const oa_cell *cell, size_t id,
                        const char *top, size_t *written, oa_error *error)
{
    const oa_result *runs = oa_store_load_details(store, arena, cell, error);
    const char *folder = oa_format(arena, "%s/%s", top, file_name(arena, cell->algorithm));
    const char *function = oa_format(arena, "f%zu_%s", id, file_name(arena, cell->problem));
    const char *path =
        oa_format(arena, "data_%s/IOHprofiler_f%zu_DIM%zu.dat", function, id, cell->dim);
    oa_text traces = oa_text_new(arena), index = oa_text_new(arena);
    bool traced = false;

    for (size_t r = 0; runs && r < cell->run_count; r++)
        traced = traced || runs[r].trace_length > 0;
    if (!traced)
        return runs != NULL;

    json_t *summaries = json_array();
    for (size_t r = 0; r < cell->run_count; r++)
        add_run(&traces, summaries, &runs[r]);
    json_t *root = json_pack("{ss ss sI ss sb s{ss} s[ss] s[{sI ss so}]}", "version", "0.3.3",
                             "suite", "optarena", "function_id", (json_int_t)id, "function_name",
                             cell->problem, "maximization", false, "algorithm", "name",
                             cell->algorithm, "attributes", "evaluations", "raw_y", "scenarios",
                             "dimension", (json_int_t)cell->dim, "path", path, "runs", summaries);
    const bool dumped = root && json_dump_callback(root, append, &index, JSON_INDENT(1)) == 0;
    json_decref(root);
    ++*written;
    return (dumped || oa_fail(error, "the names %s and %s must be UTF-8 for JSON", cell->algorithm,
                              cell->problem)) &&
           oa_create_folders(oa_format(arena, "%s/data_%s", folder, function), error) &&
           oa_save_text(oa_format(arena, "%s/%s", folder, path), &traces, error) &&
           oa_save_text(oa_format(arena, "%s/IOHprofiler_%s.json", folder, function), &index,
                        error);
}

bool oa_export_ioh(oa_arena *arena, oa_store *store, const char *folder, oa_error *error)
{
    oa_results results;
    size_t written = 0, first_id = 1;

    if (!oa_store_load(store, arena, &results, error))
        return false;
    for (const oa_study *study = results.studies; study < results.studies + results.study_count;
         first_id += study++->problems.count)
        for (size_t i = 0; i < oa_cell_count(study); i++) {
            oa_arena details = {0};
            const bool done =
                export_cell(&details, store, &study->cells[i],
                            first_id + i / study->algorithms.count, folder, &written, error);
            oa_arena_free(&details);
            if (!done)
                return false;
        }
    return written > 0 ||
           oa_refuse(error, "no run in %s has a trace, which IOHanalyzer needs; export CSV instead",
                     oa_store_folder(store));
}
