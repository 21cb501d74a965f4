/* The basic functions of the CEC suites. */
#ifndef OA_CEC_BASICS_H
#define OA_CEC_BASICS_H

#include "testfuncs/cec/packed.h"
#include "testfuncs/point.h"

/* The part's value, from all the rows of its component. */
#define oa_cec_part_value OA_PER_ISA(oa_cec_part_value)
oa_vec oa_cec_part_value(const oa_cec_packed_part *part, oa_point rows);

#endif
