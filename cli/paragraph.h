/* Running text for the terminal. */
#ifndef CLI_PARAGRAPH_H
#define CLI_PARAGRAPH_H

#include "support/text.h"

/* Prints text in lines of at most 80 columns. */
void cli_print_wrapped(oa_arena *arena, const char *text);

/* The same, and an empty line. */
void cli_print_paragraph(oa_arena *arena, const char *text);

#endif
