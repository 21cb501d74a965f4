/* The competitions' scores: on a small case by hand, and from the entries' own files, which
 * OPTARENA_COMPETITIONS names. */
#include "reports/study/standings.h"

#include "support/files.h"
#include "t/tap.h"

typedef struct {
    const char *entry;
    double first, second;
} figures;

/* The official halves for errors. The official halves for ranks cannot be had from the files; these
 * are from an independent computation, with mean ranks for ties. */
static const figures of_2017[] = {
    {"EBOwithCMAR", 50.000, 50.000},
    {"jSO", 49.689, 43.016},
    {"LSHADE-cnEpSin", 46.816, 44.756},
    {"LSHADE_SPACMA", 46.438, 44.737},
    {"DES", 45.935, 41.118},
    {"MM_OED", 45.956, 36.176},
    {"IDEbestNsize", 29.850, 26.164},
    {"RB-IPOP-CMA-ES", 3.7925, 32.013},
    {"MOS-CEC2013", 18.942, 17.347},
    {"MOS-SOCO2011", 11.085, 19.189},
    {"PPSO", 3.9254, 17.279},
    {"DYYPO", 0.59337, 17.082},
    {"TLBO-FL", 0.028731, 16.336},
};

/* The official U-scores at D = 10 and 20, but that Co-PPSO's are what the total of 842,400 leaves.
 */
static const figures of_2022[] = {
    {"EA4eig", 92239, 94139.5},           {"NL-SHADE-LBC", 95230.5, 86685},
    {"NL-SHADE-RSP-MID", 80283, 75188.5}, {"S_LSHADE_DP", 65823.5, 78219.5},
    {"jSObinexpEig", 65348, 77421},       {"MTT_SHADE", 71860.5, 69258.5},
    {"IUMOEAII", 77085.5, 62444},         {"IMPML-SHADE", 57460, 65457},
    {"NLSOMACLP", 53927, 59696.5},        {"ZOCMAES", 50027, 57687},
    {"OMCSOMA", 48571.5, 51877},          {"Co-PPSO", 44207.5, 49588.5},
    {"SPHH_Ensemble", 40337, 14738},
};

static void test_by_hand(oa_arena *arena)
{
    /* SE is 0.7 and 1.1; SR is 0.1 * 1 + 0.2 * 1.5 and 0.1 * 2 + 0.2 * 1.5. */
    const oa_score_halves *halves =
        oa_cec2017_scores(arena, (double[]){1, 5, 3, 3}, (double[]){0.1, 0.2}, 2, 2);
    ok(halves[0].errors == 50 && halves[0].ranks == 50, "2017: the best in both halves scores 100");
    near(halves[1].errors + halves[1].ranks, 50 * 7.0 / 11 + 40, 1e-12,
         "and another by the ratios");

    const oa_trials a = {(double[]){0, 0, 7}, (double[]){10, 30, 99}, 3},
                    b = {(double[]){0, 7}, (double[]){20, 99}, 2};
    ok(oa_trial_wins(a, b) == 3.5 && oa_trial_wins(b, a) == 2.5,
       "2022: errors decide, then evaluations, then each gets a half");
}

static void test_2017(oa_arena *arena, oa_entries entries, const char *origin)
{
    const oa_suite_protocol *protocol = oa_protocol_named("cec2017");
    const oa_standing *got = oa_score_entries(arena, protocol, entries, oa_protocol_dims(protocol));
    for (size_t e = 0; e < OA_COUNT(of_2017); e++) {
        const figures *expected = &of_2017[e];
        /* The files give DYYPO 0.5933753, which the organisers print one digit lower. */
        const double slack = (oa_same(expected->entry, "DYYPO") ? 1 : 0.5) *
                             pow(10, floor(log10(expected->first)) - 4);
        ok(oa_same(got[e].name, expected->entry) &&
               fabs(got[e].halves.errors - expected->first) <= slack &&
               fabs(got[e].halves.ranks - expected->second) <= 0.0005,
           "2017, from %s: %s has %.5g and %.5g", origin, expected->entry, got[e].halves.errors,
           got[e].halves.ranks);
    }
}

/* Through the text in which a store keeps them. */
static oa_entries read_files(oa_arena *arena, const char *id, const char *folder)
{
    const oa_suite_protocol *protocol = oa_protocol_named(id);
    oa_entries entries;
    oa_error error;
    require(oa_read_entry_files(arena, protocol, folder, oa_protocol_dims(protocol), &entries,
                                &error) &&
                oa_parse_entries(arena, id, oa_entries_text(arena, entries), &entries, &error),
            &error);
    return entries;
}

static void test_files(oa_arena *arena, const char *folder, oa_entries shipped)
{
    const oa_entries raw = read_files(arena, "cec2017", folder),
                     timed = read_files(arena, "cec2022", folder);
    size_t same = 0;

    test_2017(arena, raw, "the raw files");
    for (size_t i = 0; i < raw.count && i < shipped.count; i++)
        same +=
            raw.items[i].mean == shipped.items[i].mean && raw.items[i].sd == shipped.items[i].sd;
    ok(same == (size_t)13 * 29 * 4, "the shipped means and deviations are those of the raw files");

    const oa_suite_protocol *protocol = oa_protocol_named("cec2022");
    const oa_standing *ten = oa_score_entries(arena, protocol, timed, (oa_dims){(size_t[]){10}, 1});
    const oa_standing *twenty =
        oa_score_entries(arena, protocol, timed, (oa_dims){(size_t[]){20}, 1});
    const oa_standing *both = oa_score_entries(arena, protocol, timed, oa_protocol_dims(protocol));
    for (size_t e = 0; e < OA_COUNT(of_2022); e++)
        ok(oa_same(ten[e].name, of_2022[e].entry) && ten[e].score == of_2022[e].first &&
               twenty[e].score == of_2022[e].second && both[e].place == e + 1,
           "2022: %s has %g and %g, and place %zu", of_2022[e].entry, ten[e].score, twenty[e].score,
           both[e].place);
}

int main(void)
{
    const char *folder = getenv("OPTARENA_COMPETITIONS");
    oa_arena arena = {0};
    oa_text text = oa_text_new(&arena);
    oa_entries shipped;
    oa_error error;

    test_by_hand(&arena);
    ok(oa_load_text(source_path(&arena, "competitions/cec2017.csv"), &text),
       "the means of 2017 are shipped");
    require(oa_parse_entries(&arena, "cec2017.csv", text.chars, &shipped, &error), &error);
    test_2017(&arena, shipped, "the shipped means");
    if (folder && *folder)
        test_files(&arena, folder, shipped);
    else
        skip("the scores from the raw files", "OPTARENA_COMPETITIONS is not set");
    oa_arena_free(&arena);
    return done_testing();
}
