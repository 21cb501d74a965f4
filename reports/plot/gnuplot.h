/* Running gnuplot. */
#ifndef OA_GNUPLOT_H
#define OA_GNUPLOT_H

#include "reports/plot/figure.h"

/* Its full path, or NULL when it is not on PATH. */
const char *oa_find_gnuplot(oa_arena *arena);

/* The script that, run beside NAME.dat, makes NAME.svg and NAME.pdf. */
void oa_gnuplot_script(oa_text *out, const oa_figure *figure, const char *name);

/* Runs NAME.gp in `folder` for each name. A picture that gnuplot cannot draw is left out, and
 * `*warning` says so; one that it draws in part, as on a full disk, is an error. */
bool oa_run_gnuplot(oa_arena *arena, const char *gnuplot, const char *folder, oa_strings names,
                    const char **warning, oa_error *error);

#endif
