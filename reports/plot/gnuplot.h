/* Running gnuplot. */
#ifndef OA_GNUPLOT_H
#define OA_GNUPLOT_H

#include "reports/plot/figure.h"

/* Its full path, or NULL when it is not on PATH. */
const char *oa_find_gnuplot(oa_arena *arena);

/* The script that, run beside NAME.dat, makes NAME.svg and NAME.pdf. */
void oa_gnuplot_script(oa_text *out, const oa_figure *figure, const char *name);

/* Runs NAME.gp in `folder` for each name, and checks that the pictures are whole. */
bool oa_run_gnuplot(oa_arena *arena, const char *gnuplot, const char *folder, oa_strings names,
                    oa_error *error);

#endif
