/* Derives an algorithm's evidence from its traits, and words it. */
#include "harness/evidence.h"

#include "algorithms/evidence.h"
#include "harness/catalogue.h"

static const struct {
    const char *name, *meaning;
} words[] = {
    [OA_EVIDENCE_RECONSTRUCTED] = {"reconstructed", "we had no full description by its authors"},
    [OA_EVIDENCE_DESCRIPTION] = {"description",
                                 "it follows its authors' text, and no test compares "
                                 "it with their program or their results"},
    [OA_EVIDENCE_RESULTS] = {"results", "a test compares it with its authors' published results"},
    [OA_EVIDENCE_CODE] = {"code", "a test compares it with runs of its authors' program"},
};

const char *oa_evidence_name(oa_evidence evidence)
{
    return words[evidence].name;
}

const char *oa_evidence_meaning(oa_evidence evidence)
{
    return words[evidence].meaning;
}

static bool is_as_code(oa_arena *arena, const oa_params *params)
{
    const size_t i = oa_param_position(params->declared, "as");
    return i < oa_param_count(params->declared) &&
           oa_same(oa_param_text(arena, &params->declared[i], params->values[i], NULL), "code");
}

oa_evidence oa_evidence_of(oa_arena *arena, const oa_method *method)
{
    const unsigned traits = method->algorithm->traits;
    if (oa_algorithm_named(method->algorithm->id) != method->algorithm)
        return traits & OA_RECONSTRUCTED ? OA_EVIDENCE_RECONSTRUCTED : OA_EVIDENCE_NONE;
    if (traits & OA_HELD_TO_CODE || is_as_code(arena, &method->params))
        return OA_EVIDENCE_CODE;
    return traits & OA_HELD_TO_RESULTS ? OA_EVIDENCE_RESULTS
           : traits & OA_RECONSTRUCTED ? OA_EVIDENCE_RECONSTRUCTED
                                       : OA_EVIDENCE_DESCRIPTION;
}

oa_evidence oa_evidence_of_runs(oa_arena *arena, const char *spec, const char *key)
{
    const oa_spec parts = oa_parse_spec(arena, spec ? spec : "");
    oa_method method = {oa_algorithm_named(parts.id)};
    oa_error ignored;

    /* A key names the spec, the revision, and a hash that is 0 for built-in code. */
    if (!method.algorithm || !key ||
        !strstr(key, oa_format(arena, "; %s r%u 0;", spec, method.algorithm->revision)) ||
        !oa_read_params(arena, method.algorithm->params, parts, &method.params, &ignored))
        return OA_EVIDENCE_NONE;
    return oa_evidence_of(arena, &method);
}
