/* The constraint handling as text, both ways: "penalty:weight=1e6". */
#include "harness/store/results.h"

#define SCALES OA_LIST("scales", "for each constraint, what its violation is divided by")

static const oa_param plain_params[] = {SCALES, {0}};
static const oa_param penalty_params[] = {
    OA_REAL("weight", 1e15, 0, 1e300, "factor on the sum of squared violations"),
    SCALES,
    {0},
};
static const oa_param linear_params[] = {
    OA_REAL("weight", 1e6, 0, 1e300, "factor on the sum of violations"),
    SCALES,
    {0},
};

static const struct {
    const char *id;
    const oa_param *params;
} handlings[] = {[OA_RULES] = {"rules", plain_params},
                 [OA_PENALTY] = {"penalty", penalty_params},
                 [OA_DEB] = {"deb", plain_params},
                 [OA_LINEAR] = {"linear", linear_params}};

const char *oa_handling_text(oa_arena *arena, oa_handling handling)
{
    oa_text text = oa_text_new(arena);
    oa_text_add(&text, "%s", handlings[handling.kind].id);
    if (handlings[handling.kind].params != plain_params)
        oa_text_add(&text, ":weight=%s", oa_number_text(arena, handling.weight));
    if (handling.scale_count > 0)
        oa_text_add(
            &text, ":scales=%s",
            oa_param_text(arena, plain_params, (double)handling.scale_count, handling.scales));
    return text.chars;
}

static bool take_scales(const oa_params *params, oa_handling *handling, oa_error *error)
{
    const double *scales = oa_params_list(params, "scales");
    const size_t count = (size_t)oa_params_get(params, "scales");
    if (count > OA_MOST_SCALES)
        return oa_refuse(
            error, "there may be %d scales at most; scale the constraints in the problem itself",
            OA_MOST_SCALES);
    for (size_t k = 0; k < count; k++) {
        if (!(scales[k] > 0))
            return oa_refuse(error, "scale %zu must be above 0, since a violation is divided by it",
                             k + 1);
        handling->scales[k] = scales[k];
    }
    handling->scale_count = count;
    return true;
}

bool oa_parse_handling(oa_arena *arena, const char *text, oa_handling *handling, oa_error *error)
{
    const oa_spec spec = oa_parse_spec(arena, text);
    oa_suggestion suggestion = {.typed = spec.id};

    for (size_t kind = 0; kind < OA_COUNT(handlings); kind++) {
        oa_params params;
        oa_suggest(&suggestion, handlings[kind].id);
        if (!oa_same(handlings[kind].id, spec.id))
            continue;
        if (!oa_read_params(arena, handlings[kind].params, spec, &params, error))
            return false;
        handling->kind = (oa_handling_kind)kind;
        handling->weight = handlings[kind].params != plain_params ? params.values[0] : 0;
        return take_scales(&params, handling, error);
    }
    return oa_refuse_unknown(error, "constraint handling", &suggestion,
                             "The choices are rules, penalty:weight=W, linear:weight=W and deb.");
}
