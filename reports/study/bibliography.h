/* BibTeX entries for the sources that algorithms, problems and tests name. */
#ifndef OA_BIBLIOGRAPHY_H
#define OA_BIBLIOGRAPHY_H

#include "support/text.h"

/* Start with the text of the file, and no keys. */
typedef struct {
    oa_text *out;
    oa_strings keys;
} oa_bibliography;

/* `source` is AUTHORS, "TITLE", YEAR, or several with semicolons; it may be NULL. Adds their keys
 * to `cited`, and their entries to the file. What is not of that form is not cited. */
void oa_cite(oa_bibliography *bibliography, const char *source, oa_strings *cited);

#endif
