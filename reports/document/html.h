/* A document as pages that need no other file, no script and no network. */
#ifndef OA_HTML_H
#define OA_HTML_H

#include "reports/document/document.h"

/* `start` is the block that starts the page, or NULL for index.html. `figures` is the folder that
 * holds the drawn figures, or NULL when they could not be drawn. */
void oa_html_page(oa_text *out, const oa_document *document, const oa_block *start,
                  const char *figures);

/* Every page holds this. */
extern const char oa_html_signature[];

extern const char oa_html_style[];

#endif
