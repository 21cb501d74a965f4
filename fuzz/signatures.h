/* The target for the reader of MATLAB's signatures. */
#ifndef FUZZ_SIGNATURES_H
#define FUZZ_SIGNATURES_H

#include "support/text.h"

/* A .m file. A first line such as "call=pop/dim" is the user's hint. */
void fuzz_signatures(oa_arena *arena, char *text, oa_error *error);

#endif
