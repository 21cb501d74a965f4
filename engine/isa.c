/* Finds the widest instruction set that the processor has, or the one that OPTARENA_ISA names. */
#include "engine/isa.h"

#include <stdlib.h>

#include "support/text.h"

const char *oa_isa_name(oa_isa isa)
{
#ifdef OA_X86_64
    static const char *const names[OA_ISAS] = {"sse2", "avx2", "avx512"};
#else
    static const char *const names[OA_ISAS] = {"generic", "avx2", "avx512"};
#endif
    return isa < OA_ISAS ? names[isa] : "";
}

static oa_isa widest(void)
{
#ifdef OA_X86_64
    if (__builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512dq") &&
        __builtin_cpu_supports("avx512vl"))
        return OA_ISA_AVX512;
    if (__builtin_cpu_supports("avx2"))
        return OA_ISA_AVX2;
#endif
    return OA_ISA_BASE;
}

/* OA_ISAS for an unknown name. */
static oa_isa wanted(void)
{
    const char *name = getenv("OPTARENA_ISA");
    if (!name || !*name)
        return widest();
    oa_isa isa = OA_ISA_BASE;
    while (isa < OA_ISAS && !oa_same(oa_isa_name(isa), name))
        isa++;
    return isa;
}

oa_isa oa_current_isa(void)
{
    return wanted() < widest() ? wanted() : widest();
}

bool oa_check_isa(oa_error *error)
{
    if (wanted() == OA_ISAS) {
        oa_suggestion suggestion = {.typed = getenv("OPTARENA_ISA")};
        for (oa_isa isa = OA_ISA_BASE; isa <= widest(); isa++)
            oa_suggest(&suggestion, oa_isa_name(isa));
        return oa_refuse_unknown(error, "OPTARENA_ISA", &suggestion, "Unset it for the fastest.");
    }
    return wanted() <= widest() ||
           oa_refuse(error, "this processor lacks OPTARENA_ISA=%s; unset it, or set it to %s",
                     oa_isa_name(wanted()), oa_isa_name(widest()));
}
