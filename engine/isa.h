/* Which copy of the lane code runs. */
#ifndef OA_ISA_H
#define OA_ISA_H

#include "config.h"

#include "support/error.h"

typedef enum { OA_ISA_BASE, OA_ISA_AVX2, OA_ISA_AVX512, OA_ISAS } oa_isa;

/* The widest that the processor has, or the one that OPTARENA_ISA names. */
oa_isa oa_current_isa(void);
const char *oa_isa_name(oa_isa isa);

/* Refuses an OPTARENA_ISA that is unknown or that this processor lacks. */
bool oa_check_isa(oa_error *error);

/* The copies of a symbol defined with OA_PER_ISA, in the order of oa_isa, each between `before`
 * and `after`: for declarations and for tables. */
#ifdef OA_X86_64
#define OA_EACH_ISA(before, name, after) \
    before name##_base after, before name##_avx2 after, before name##_avx512 after
#else
#define OA_EACH_ISA(before, name, after) before name##_base after
#endif

#endif
