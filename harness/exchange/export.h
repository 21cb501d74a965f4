/* A store's runs as CSV. Equal studies give equal bytes. */
#ifndef OA_EXPORT_H
#define OA_EXPORT_H

#include <stdio.h>

#include "harness/store/store.h"

/* A row for each run, for each design of a front, or for each point of a convergence curve. */
typedef enum { OA_RUN_ROWS, OA_FRONT_ROWS, OA_CURVE_ROWS } oa_export_rows;

/* The runs of the folder's studies, or with `all` every stored run under its spec and key. */
bool oa_export_csv(oa_arena *arena, oa_store *store, bool all, oa_export_rows rows, FILE *out,
                   oa_error *error);

#endif
