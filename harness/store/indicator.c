/* The table of indicators: their names, what each needs, and its value on a front. */
#include "harness/store/indicator.h"

static const struct {
    const char *name, *title;
    double (*distance)(oa_front found, oa_front truth);
} indicators[OA_INDICATORS] = {
    [OA_USUAL_INDICATOR] = {"auto", "the usual indicator"},
    [OA_IGD] = {"igd", "IGD", oa_igd},
    [OA_IGD_PLUS] = {"igd+", "IGD+", oa_igd_plus},
    [OA_HYPERVOLUME] = {"hypervolume", "minus the hypervolume"},
    [OA_FIRST] = {"first-objective", "the lowest first objective"},
    [OA_ROOT_SUM_SQUARE] = {"root-sum-square", "root-sum-square distance",
                            oa_root_sum_square_distance},
    [OA_ALL_PAIRS] = {"all-pairs", "all-pairs distance", oa_all_pairs_distance},
    [OA_ALL_PAIRS_UNFILTERED] = {"all-pairs-unfiltered",
                                 "all-pairs distance, dominated designs included",
                                 oa_all_pairs_distance},
};

const char *oa_indicator_name(oa_indicator indicator)
{
    return indicators[indicator].name;
}

const char *oa_indicator_title(oa_indicator indicator)
{
    return indicators[indicator].title;
}

const char *oa_indicator_caveat(oa_indicator indicator, size_t objectives)
{
    _Static_assert(OA_VOLUME_SAMPLES == 100000, "the text names the number");
    return indicator == OA_HYPERVOLUME && objectives > OA_MOST_EXACT
               ? " (an estimate from 100,000 seeded points)"
               : "";
}

bool oa_parse_indicator(const char *text, oa_indicator *indicator, oa_error *error)
{
    oa_suggestion suggestion = {.typed = text};
    for (*indicator = 0; *indicator < OA_INDICATORS; ++*indicator) {
        if (oa_same(indicators[*indicator].name, text))
            return true;
        oa_suggest(&suggestion, indicators[*indicator].name);
    }
    return oa_refuse_unknown(error, "indicator", &suggestion,
                             "It takes auto, igd, igd+, hypervolume, first-objective, "
                             "root-sum-square, all-pairs or all-pairs-unfiltered.");
}

const char *oa_indicator_needs(const oa_problem *problem, oa_indicator indicator)
{
    if (indicators[indicator].distance)
        return problem->front ? NULL : "a known true front";
    if (indicator != OA_HYPERVOLUME)
        return NULL;
    return problem->reference || problem->front ? NULL : "a reference point";
}

oa_indicator oa_usual_indicator(const oa_problem *problem)
{
    return !oa_indicator_needs(problem, OA_IGD)           ? OA_IGD
           : !oa_indicator_needs(problem, OA_HYPERVOLUME) ? OA_HYPERVOLUME
                                                          : OA_FIRST;
}

/* Without a reference point, up to a tenth of the true front's extent beyond it. */
static double volume(const oa_problem *problem, oa_front found)
{
    oa_arena arena = {0};
    double *corner = OA_NEW(&arena, double, problem->objectives);
    for (size_t m = 0; !problem->reference && m < problem->objectives; m++) {
        double least = INFINITY, most = -INFINITY;
        for (size_t i = 0; i < problem->front_size; i++) {
            least = fmin(least, problem->front[i * problem->objectives + m]);
            most = fmax(most, problem->front[i * problem->objectives + m]);
        }
        corner[m] = most + 0.1 * (most - least);
    }
    const double size = oa_hypervolume(found, problem->reference ? problem->reference : corner);
    oa_arena_free(&arena);
    return size;
}

double oa_measure_front(const oa_problem *problem, oa_indicator indicator, const oa_result *run)
{
    const oa_front found = oa_found_front(run, problem->objectives);
    if (found.count == 0)
        return INFINITY;
    if (indicators[indicator].distance)
        return indicators[indicator].distance(found, oa_true_front(problem));
    return indicator == OA_HYPERVOLUME ? 0 - volume(problem, found) : found.points[0];
}
