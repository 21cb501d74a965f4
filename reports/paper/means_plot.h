/* A paper's means against ours and the control's. */
#ifndef OA_MEANS_PLOT_H
#define OA_MEANS_PLOT_H

#include "reports/paper/tally.h"

void oa_plot_means(oa_figure *figure, const oa_paper *paper, oa_findings findings);

#endif
