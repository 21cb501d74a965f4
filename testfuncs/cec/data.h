/* The shifts, matrices and shuffles of a CEC 2017 function: the official ones, or seeded ones. */
#ifndef OA_CEC_DATA_H
#define OA_CEC_DATA_H

#include "support/text.h"
#include "testfuncs/cec/definitions.h"

enum { OA_CEC_DIMS = 5, OA_CEC_MOST_DIM = 100 };
static const size_t oa_cec_dims[OA_CEC_DIMS] = {2, 10, 30, 50, OA_CEC_MOST_DIM};

/* For each component. */
typedef struct {
    double *shifts[OA_CEC_MOST_PARTS];
    double *matrices[OA_CEC_MOST_PARTS]; /* row after row */
    size_t *shuffles[OA_CEC_MOST_PARTS]; /* from 0; NULL unless the component is a hybrid */
} oa_cec_data;

/* Where the official files are: $OPTARENA_CEC2017, or else the user's data folder if it has them.
 * NULL when there is neither. */
const char *oa_cec_folder(oa_arena *arena);

/* `dim` is one of oa_cec_dims. */
bool oa_cec_read(oa_arena *arena, const char *folder, size_t number, size_t dim, oa_cec_data *data,
                 oa_error *error);

oa_cec_data oa_cec_generate(oa_arena *arena, size_t number, size_t dim, uint64_t instance);

/* Replaces the shifts by seeded ones. */
void oa_cec_draw_shifts(oa_arena *arena, size_t number, size_t dim, uint64_t seed,
                        oa_cec_data *data);

typedef struct {
    uint32_t shifts, matrices[OA_CEC_DIMS], shuffles[OA_CEC_DIMS];
} oa_cec_checksums;

extern const oa_cec_checksums oa_cec_official[OA_CEC_FUNCTIONS];

#endif
