/* Writes the rows of runs, fronts and curves, sorted by name. */
#include "harness/exchange/export.h"

#include <inttypes.h>
#include <stdlib.h>

#include "harness/input/sheet.h"
#include "harness/store/curve.h"

typedef struct {
    const oa_cell *cell;
    const char *study;
} source;

static int by_name(const void *left, const void *right)
{
    const source *a = left, *b = right;
    int order = strcmp(a->cell->algorithm, b->cell->algorithm);
    order = order ? order : strcmp(a->cell->problem, b->cell->problem);
    return order ? order : strcmp(a->study, b->study);
}

/* Processors differ in the sign that they give NaN. */
static void put_number(FILE *out, const char *before, double value)
{
    if (isnan(value))
        fprintf(out, "%snan", before);
    else
        fprintf(out, "%s%.17g", before, value);
}

static void put_numbers(FILE *out, const double *values, size_t count)
{
    for (size_t j = 0; j < count; j++)
        put_number(out, j ? " " : "", values[j]);
}

static void put_front(oa_arena *arena, FILE *out, source from, const oa_result *run)
{
    const size_t objectives = from.cell->objectives;
    const char *algorithm = oa_csv_field(arena, from.cell->algorithm),
               *problem = oa_csv_field(arena, from.cell->problem),
               *study = oa_csv_field(arena, from.study);
    for (size_t i = 0; i < run->front_size; i++) {
        const double *design = run->front + i * (objectives + run->dim);
        fprintf(out, "%s,%s,%" PRIu64 ",", algorithm, problem, run->number);
        put_numbers(out, design, objectives);
        fputc(',', out);
        put_numbers(out, design + objectives, run->dim);
        fprintf(out, ",%s\n", study);
    }
}

static void put_run(oa_arena *arena, FILE *out, source from, const oa_result *run)
{
    fputs(oa_csv_field(arena, from.cell->algorithm), out);
    fputc(',', out);
    fputs(oa_csv_field(arena, from.cell->problem), out);
    fprintf(out, ",%" PRIu64 ",%" PRIu64, run->number, run->seed);
    put_number(out, ",", run->best);
    put_number(out, ",", run->violation);
    fprintf(out, ",%d,%" PRIu64 ",%" PRIu64 ",%" PRIu64 ",", run->feasible, run->spent.evals,
            run->spent.constraint_evals, run->best_at.evals);
    put_numbers(out, run->x, run->dim);
    fprintf(out, ",%" PRIu64 ",", run->spent.iterations);
    fputs(oa_csv_field(arena, from.study), out);
    fputc('\n', out);
}

/* The last point is repeated where the run ended. */
static void put_curve(oa_arena *arena, FILE *out, source from, const oa_result *run)
{
    const oa_curve curve = oa_run_curve(arena, run);
    const char *algorithm = oa_csv_field(arena, from.cell->algorithm),
               *problem = oa_csv_field(arena, from.cell->problem),
               *study = oa_csv_field(arena, from.study);
    const double end = (double)run->spent.evals;
    const size_t count =
        curve.count + (curve.count > 0 && curve.points[curve.count - 1].evals < end);

    for (size_t i = 0; i < count; i++) {
        const oa_trace_point *at = &curve.points[i < curve.count ? i : i - 1];
        fprintf(out, "%s,%s,%" PRIu64 ",%.0f", algorithm, problem, run->number,
                i < curve.count ? at->evals : end);
        put_number(out, ",", at->value);
        if (isnan(from.cell->best_known))
            fputc(',', out);
        else
            put_number(out, ",", at->value - from.cell->best_known);
        put_number(out, ",", at->violation);
        fprintf(out, ",%s\n", study);
    }
}

static const struct {
    const char *header;
    void (*put)(oa_arena *arena, FILE *out, source from, const oa_result *run);
} kinds[] = {
    [OA_RUN_ROWS] =
        {"algorithm,problem,run,seed,best,violation,feasible,evals,constraint_evals,best_at,x,"
         "iterations,study\n",
         put_run},
    [OA_FRONT_ROWS] = {"algorithm,problem,run,f,x,study\n", put_front},
    [OA_CURVE_ROWS] = {"algorithm,problem,run,evals,best,error,violation,study\n", put_curve},
};

static bool list_sources(oa_arena *arena, oa_store *store, bool all, source **sources,
                         size_t *count, oa_error *error)
{
    oa_results results = {0};
    oa_cell *cells = NULL;
    size_t cell_count = 0;

    if (all ? !oa_store_load_all(store, arena, "", &cells, &cell_count, error)
            : !oa_store_load(store, arena, &results, error))
        return false;
    for (size_t i = 0; i < cell_count; i++)
        *OA_APPEND(arena, *sources, *count) = (source){&cells[i], cells[i].key};
    for (size_t s = 0; s < results.study_count; s++)
        for (size_t i = 0; i < oa_cell_count(&results.studies[s]); i++)
            *OA_APPEND(arena, *sources, *count) =
                (source){&results.studies[s].cells[i], results.studies[s].name};
    return true;
}

bool oa_export_csv(oa_arena *arena, oa_store *store, bool all, oa_export_rows rows, FILE *out,
                   oa_error *error)
{
    source *sources = NULL;
    size_t count = 0;

    if (!list_sources(arena, store, all, &sources, &count, error))
        return false;
    if (sources)
        qsort(sources, count, sizeof *sources, by_name);
    fputs(kinds[rows].header, out);
    for (size_t i = 0; sources && i < count; i++) {
        oa_arena details = {0};
        const oa_result *runs = oa_store_load_details(store, &details, sources[i].cell, error);
        for (size_t r = 0; runs && r < sources[i].cell->run_count; r++)
            kinds[rows].put(&details, out, sources[i], &runs[r]);
        oa_arena_free(&details);
        if (!runs)
            return false;
    }
    return true;
}
