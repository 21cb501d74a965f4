/* A store's runs as CSV. Equal studies give equal bytes. */
#ifndef OA_EXPORT_H
#define OA_EXPORT_H

#include <stdio.h>

#include "harness/store/store.h"

/* The runs of the folder's studies, or with `all` every stored run under its spec and key. */
bool oa_export_csv(oa_arena *arena, oa_store *store, bool all, bool fronts, FILE *out,
                   oa_error *error);

#endif
