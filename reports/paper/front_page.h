/* All the papers at a glance: on index.html, and for the terminal. */
#ifndef OA_FRONT_PAGE_H
#define OA_FRONT_PAGE_H

#include "reports/paper/selection.h"

/* Added first, and filled once the findings are in. */
typedef struct {
    oa_table *scores, *notable;
} oa_front_page;

oa_front_page oa_start_front_page(oa_document *document);
void oa_fill_front_page(oa_front_page page, const oa_selection *selection, oa_findings findings);

/* Lines of at most 80 characters, for papers with short ids. */
const char *oa_scores_as_text(oa_arena *arena, const oa_selection *selection, oa_findings findings);

#endif
