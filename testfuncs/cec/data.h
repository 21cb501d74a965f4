/* The shifts, matrices and shuffles of a CEC function: the official ones, or seeded ones. */
#ifndef OA_CEC_DATA_H
#define OA_CEC_DATA_H

#include "support/text.h"
#include "testfuncs/cec/definitions.h"

/* For each component. */
typedef struct {
    double *shifts[OA_CEC_MOST_PARTS];
    double *matrices[OA_CEC_MOST_PARTS]; /* row after row */
    size_t *shuffles[OA_CEC_MOST_PARTS]; /* from 0; NULL unless the component is a hybrid */
} oa_cec_data;

/* The variables that name the folders of official files. */
static const char *const oa_cec_variables[] = {"OPTARENA_CEC2014", "OPTARENA_CEC2017",
                                               "OPTARENA_CEC2022"};

/* Where the official files are: in the suite's variable, or else in the user's data folder if that
 * has them. NULL when there is neither. */
const char *oa_cec_folder(oa_arena *arena, const oa_cec_suite *suite);

/* `dim` is one of the suite's. */
bool oa_cec_read(oa_arena *arena, const char *folder, oa_cec_function function, size_t dim,
                 oa_cec_data *data, oa_error *error);

oa_cec_data oa_cec_generate(oa_arena *arena, oa_cec_function function, size_t dim,
                            uint64_t instance);

/* Replaces the shifts by seeded ones. */
void oa_cec_draw_shifts(oa_arena *arena, oa_cec_function function, size_t dim, uint64_t seed,
                        oa_cec_data *data);

#endif
