/* Every algorithm against the reference runs in t/data/originals, whose README says where they came
 * from, and against the raw results of the CEC 2017 competition.
 *
 * CEC runs are long, so only a part of them is made unless OPTARENA_THOROUGH is set. */
#include "harness/evidence.h"
#include "harness/registry.h"
#include "harness/store/indicator.h"
#include "stats/adjust.h"
#include "stats/wilcoxon.h"
#include "support/files.h"
#include "t/engine.h"

#define ALPHA 0.05

/* A line of the files: the runs' results, or their number, mean and deviation. */
typedef struct {
    const char *spec, *problem, *source;
    uint64_t evals;
    double *numbers;
    size_t count;
} reference;

typedef struct {
    reference *rows;
    size_t count;
} references;

static const struct {
    const char *spec, *problem, *source, *reason;
} known_misses[] = {
    {"cma-es:sigma=0.2", "cec2017/F10:dim=10", "code", "ours is better"},
    {"cma-es:sigma=0.2", "cec2017/F12:dim=10", "code", "ours is better"},
    {"l-srtde", "cec2017/F15:dim=30", "results", "its authors' program misses this too"},
};

static const char *known_miss(const reference *row)
{
    for (size_t i = 0; i < OA_COUNT(known_misses); i++)
        if (oa_same(known_misses[i].spec, row->spec) &&
            oa_same(known_misses[i].problem, row->problem) &&
            oa_same(known_misses[i].source, row->source))
            return known_misses[i].reason;
    return NULL;
}

static oa_strings lines_of(oa_arena *arena, const char *path)
{
    oa_text text = oa_text_new(arena);
    oa_error error;
    oa_error_set(&error, OA_FAILED, "cannot read %s", path);
    require(oa_load_text(path, &text), &error);
    return oa_split(arena, text.chars, "\r\n");
}

static double *numbers_in(oa_arena *arena, const char *const *fields, size_t count)
{
    double *numbers = OA_NEW(arena, double, count);
    for (size_t i = 0; i < count; i++)
        require(oa_parse_number(fields[i], &numbers[i]),
                &(oa_error){.message = "a reference is not a number"});
    return numbers;
}

static references references_in(oa_arena *arena, const char *name)
{
    const oa_strings lines =
        lines_of(arena, source_path(arena, oa_format(arena, "t/data/originals/%s.csv", name)));
    const references all = {OA_NEW(arena, reference, lines.count), lines.count - 1};
    for (size_t i = 0; i < all.count; i++) {
        const oa_strings fields = oa_split(arena, lines.items[i + 1], ", ");
        all.rows[i] = (reference){fields.items[0],
                                  fields.items[1],
                                  fields.items[3],
                                  (uint64_t)*numbers_in(arena, fields.items + 2, 1),
                                  numbers_in(arena, fields.items + 4, fields.count - 4),
                                  fields.count - 4};
    }
    return all;
}

/* The best values, or the IGDs, of the first runs of a study with seed 1. */
static double *our_runs(oa_arena *arena, const char *spec, const reference *row, size_t runs)
{
    oa_arena scratch = {0};
    oa_job job = {method_of(&scratch, spec), problem_of(&scratch, row->problem), {row->evals}};
    double *values = OA_NEW(arena, double, runs);
    for (size_t i = 0; i < runs; i++) {
        job.seed = oa_run_seed(1, job.problem, i + 1);
        const oa_result result = result_of(&scratch, job);
        values[i] = job.problem->objectives > 1 ? oa_measure_front(job.problem, OA_IGD, &result)
                                                : result.best;
    }
    oa_arena_free(&scratch);
    return values;
}

/* As the competition counts them, to the five digits that all its files have. */
static double as_error(oa_arena *arena, double error)
{
    return error < 1e-8 ? 0 : strtod(oa_format(arena, "%.4e", error), NULL);
}

static double *our_errors(oa_arena *arena, const reference *row, size_t runs)
{
    const double optimum = problem_of(arena, row->problem)->best_f;
    double *values = our_runs(arena, row->spec, row, runs);
    for (size_t i = 0; i < runs; i++)
        values[i] = as_error(arena, values[i] - optimum);
    return values;
}

static oa_rank_sum rank_test(const double *ours, size_t runs, const reference *row)
{
    return oa_rank_sum_test(ours, runs, row->numbers, row->count, OA_WILCOXON_NORMAL);
}

/* Twice the reference's runs with one objective, where they are cheap. */
static size_t runs_for(oa_arena *arena, const reference *row)
{
    return problem_of(arena, row->problem)->objectives > 1 ? row->count : 2 * row->count;
}

/* The rank-sum test, with Holm's correction over all rows. */
static void test_runs(oa_arena *arena, references all)
{
    double *p = OA_NEW(arena, double, all.count), *a12 = OA_NEW(arena, double, all.count);
    double *adjusted = OA_NEW(arena, double, all.count);
    for (size_t i = 0; i < all.count; i++) {
        const reference *row = &all.rows[i];
        const size_t runs = runs_for(arena, row);
        const oa_rank_sum test = rank_test(our_runs(arena, row->spec, row, runs), runs, row);
        p[i] = test.p;
        a12[i] = 1 - test.a12;
    }
    oa_holm_adjust(p, all.count, adjusted);
    for (size_t i = 0; i < all.count; i++)
        ok_unless(known_miss(&all.rows[i]), adjusted[i] >= ALPHA,
                  "%s on %s agrees with its reference: ours is lower in %.0f%% of pairs, p = %.2g",
                  all.rows[i].spec, all.rows[i].problem, 100 * a12[i], p[i]);
}

static const reference *row_of(references all, const char *spec, const char *problem)
{
    size_t i = 0;
    while (i < all.count &&
           !(oa_same(all.rows[i].spec, spec) && oa_same(all.rows[i].problem, problem)))
        i++;
    require(i < all.count, &(oa_error){.message = "a planted fault has no reference"});
    return &all.rows[i];
}

/* Each must fall at Holm's strictest level, and so whatever the other rows give. */
static void test_planted_runs(oa_arena *arena, references all)
{
    static const struct {
        const char *fault, *spec, *problem;
    } variants[] = {
        {"gwo:pop=30", "gwo:pop=30:as=code", "sphere:dim=10"},
        {"tlbo:pop=30", "tlbo:pop=30:as=code", "sphere:dim=10"},
        {"mopso:divisions=10", "mopso:pop=100:archive=100:divisions=30", "dtlz2"},
    };
    const references stored = references_in(arena, "planted");
    const double level = ALPHA / (double)all.count;

    for (const reference *old = stored.rows; old < stored.rows + stored.count; old++) {
        const double p =
            rank_test(old->numbers, old->count, row_of(all, old->spec, old->problem)).p;
        ok(p < level, "the test refuses revision 0 of %s: p = %.2g", old->spec, p);
    }
    for (size_t i = 0; i < OA_COUNT(variants); i++) {
        const reference *row = row_of(all, variants[i].spec, variants[i].problem);
        const size_t runs = runs_for(arena, row);
        const double p = rank_test(our_runs(arena, variants[i].fault, row, runs), runs, row).p;
        ok(p < level, "the test refuses %s for %s: p = %.2g", variants[i].fault, row->spec, p);
    }
}

/* Within three standard errors of the difference, or the rounding of an error. */
static bool meets_summary(oa_arena *arena, const reference *row, size_t runs, double *mean)
{
    const double count = row->numbers[0], expected = row->numbers[1], sd = row->numbers[2];
    const oa_summary s = oa_summarise(our_errors(arena, row, runs), runs);
    *mean = s.mean;
    return fabs(s.mean - expected) <=
           3 * hypot(s.sd / sqrt((double)runs), sd / sqrt(count)) + 5e-5 * expected + 1e-8;
}

static void test_summaries(oa_arena *arena, references all, bool thorough)
{
    double mean;
    for (const reference *row = all.rows; row < all.rows + all.count; row++) {
        if (!thorough && !oa_same(row->problem, "cec2017/F5:dim=10") &&
            !oa_same(row->problem, "cec2017/F15:dim=10"))
            continue;
        const bool met =
            meets_summary(arena, row, (size_t)fmin(row->numbers[0], thorough ? 25 : 10), &mean);
        ok_unless(known_miss(row), met, "%s on %s: the mean error %.5g agrees with %.5g", row->spec,
                  row->problem, mean, row->numbers[1]);
    }
    if (!thorough)
        skip("the summaries on the other functions", "set OPTARENA_THOROUGH=1");

    reference planted = *row_of(all, "l-shade", "cec2017/F5:dim=10");
    planted.spec = "l-shade:pop=10";
    ok(!meets_summary(arena, &planted, 10, &mean), "the test refuses %s for l-shade", planted.spec);
}

/* On how many of the 29 functions at 10 variables `spec` differs from an entry's final errors, by
 * the rank-sum test with Holm's correction. */
static size_t differences(oa_arena *arena, const char *folder, const char *entry, const char *spec,
                          size_t runs, uint64_t evals)
{
    enum { FUNCTIONS = 29 };
    double p[FUNCTIONS];
    size_t count = 0;

    for (size_t k = 0; k < FUNCTIONS; k++) {
        const size_t number = k + 1 + (k > 0);
        const oa_strings lines = lines_of(
            arena, oa_format(arena, "%s/cec2017/%s/%s_%zu_10.txt", folder, entry, entry, number));
        const oa_strings last = oa_split(arena, lines.items[lines.count - 1], " \t");
        const reference row = {spec, oa_format(arena, "cec2017/F%zu:dim=10", number),
                               .evals = evals, numbers_in(arena, last.items, last.count),
                               last.count};
        for (size_t i = 0; i < row.count; i++)
            row.numbers[i] = as_error(arena, row.numbers[i]);
        p[k] = rank_test(our_errors(arena, &row, runs), runs, &row).p;
    }
    oa_holm_adjust(p, FUNCTIONS, p);
    for (size_t k = 0; k < FUNCTIONS; k++)
        count += p[k] < ALPHA;
    return count;
}

static void test_entries(oa_arena *arena, const char *folder, bool thorough)
{
    static const struct {
        const char *entry, *spec;
    } entries[] = {{"jSO", "jso"}, {"LSHADE_SPACMA", "lshade-spacma"}};
    const size_t runs = thorough ? 51 : 10;

    for (size_t i = 0; i < OA_COUNT(entries); i++) {
        const size_t count =
            differences(arena, folder, entries[i].entry, entries[i].spec, runs, 100000);
        ok(count <= 2, "%zu runs of %s differ from its official results on %zu of 29 functions",
           runs, entries[i].spec, count);
    }
    const size_t count = differences(arena, folder, "jSO", "jso", 10, 25000);
    ok(count > 2, "with a quarter of the budget, jso differs on %zu", count);
}

/* Whether a row is of this algorithm, claims its evidence, and has a source of that kind. */
static bool is_shown_by(oa_arena *arena, references all, const oa_method *method)
{
    const oa_evidence claimed = oa_evidence_of(arena, method);
    for (const reference *row = all.rows; row < all.rows + all.count; row++) {
        const oa_method *tested = method_of(arena, row->spec);
        if (tested->algorithm == method->algorithm && oa_evidence_of(arena, tested) == claimed &&
            oa_same(row->source, oa_evidence_name(claimed)))
            return true;
    }
    return false;
}

static void test_evidence(oa_arena *arena, references runs, references summaries)
{
    size_t unfounded = 0, understated = 0;
    for (size_t i = 0; oa_algorithm_at(i); i++) {
        const oa_algorithm *algorithm = oa_algorithm_at(i);
        const bool has_variants =
            oa_param_position(algorithm->params, "as") < oa_param_count(algorithm->params);
        const oa_method *method = method_of(
            arena, oa_format(arena, "%s%s", algorithm->id, has_variants ? ":as=code" : ""));
        if (oa_evidence_of(arena, method) >= OA_EVIDENCE_RESULTS &&
            !is_shown_by(arena, runs, method) && !is_shown_by(arena, summaries, method)) {
            printf("# %s has no reference\n", algorithm->id);
            unfounded++;
        }
    }
    for (const reference *row = runs.rows; row < runs.rows + runs.count; row++)
        understated += oa_same(row->source, "code") &&
                       oa_evidence_of(arena, method_of(arena, row->spec)) != OA_EVIDENCE_CODE;
    ok(unfounded == 0,
       "whatever claims its authors' program or results as evidence is tested here");
    ok(understated == 0, "and whatever is held to runs of their program says so");
}

int main(void)
{
    oa_arena arena = {0};
    oa_error error;
    const references runs = references_in(&arena, "runs");
    const references summaries = references_in(&arena, "summaries");
    const char *folder = getenv("OPTARENA_COMPETITIONS");
    const bool thorough = getenv("OPTARENA_THOROUGH") != NULL;
    const bool has_data = oa_find_problem(&arena, "cec2017/F1:dim=10", &error) != NULL;

    test_evidence(&arena, runs, summaries);
    test_runs(&arena, runs);
    test_planted_runs(&arena, runs);
    if (has_data)
        test_summaries(&arena, summaries, thorough);
    else
        skip("the summaries of runs on CEC 2017", "no CEC 2017 data; see make cec2017-data");
    if (has_data && folder && *folder)
        test_entries(&arena, folder, thorough);
    else
        skip("the official results of CEC 2017", "needs its data and OPTARENA_COMPETITIONS");
    oa_arena_free(&arena);
    return done_testing();
}
