/* Reading users' text a character at a time, whatever bytes it holds. */
#ifndef OA_UTF8_H
#define OA_UTF8_H

#include "support/text.h"

/* The character at `*text`, which moves past it; 0 at the end. A control character comes back as a
 * blank, and what is not valid in UTF-8 or XML as U+FFFD. */
uint32_t oa_next_character(const char **text);

void oa_text_add_character(oa_text *out, uint32_t character);

#endif
