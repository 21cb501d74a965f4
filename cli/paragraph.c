/* Breaks text into lines between its words. */
#include "cli/paragraph.h"

#include <stdio.h>

enum { COLUMNS = 80 };

void cli_print_wrapped(oa_arena *arena, const char *text)
{
    const oa_strings words = oa_split(arena, text, " \n");
    size_t column = 0;
    for (size_t i = 0; i < words.count; i++) {
        const size_t length = strlen(words.items[i]);
        const bool breaks = column > 0 && column + 1 + length > COLUMNS;
        printf("%s%s", breaks ? "\n" : column > 0 ? " " : "", words.items[i]);
        column = breaks || column == 0 ? length : column + 1 + length;
    }
    putchar('\n');
}

void cli_print_paragraph(oa_arena *arena, const char *text)
{
    cli_print_wrapped(arena, text);
    putchar('\n');
}
