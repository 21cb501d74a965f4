/* A document as one page that needs no other file, no script and no network. */
#ifndef OA_HTML_H
#define OA_HTML_H

#include "reports/document/document.h"

/* `figures` is the folder that holds the drawn figures, or NULL when they could not be drawn. */
void oa_html_page(oa_text *out, const oa_document *document, const char *figures);

/* Every page holds this. */
extern const char oa_html_signature[];

extern const char oa_html_style[];

#endif
