/* Builds, splits and searches strings, and parses numbers. */
#include "support/text.h"

#include <ctype.h>
#include <errno.h>
#include <inttypes.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

char *oa_copy_text(oa_arena *arena, const char *text)
{
    return oa_arena_copy(arena, text, strlen(text) + 1, 1);
}

oa_text oa_text_new(oa_arena *arena)
{
    return (oa_text){.arena = arena, .chars = OA_NEW(arena, char, 1), .capacity = 1};
}

/* Lengthens the text and returns where the new characters go. */
static char *extend(oa_text *text, size_t length)
{
    const size_t needed = text->length + length + 1;
    if (needed > text->capacity) {
        text->capacity = needed > 2 * text->capacity ? needed : 2 * text->capacity;
        text->chars = memcpy(OA_NEW(text->arena, char, text->capacity), text->chars, text->length);
    }
    text->length += length;
    text->chars[text->length] = '\0';
    return text->chars + text->length - length;
}

static OA_PRINTF(2, 0) void add_formatted(oa_text *text, const char *format, va_list arguments)
{
    va_list again;
    va_copy(again, arguments);
    const int length = vsnprintf(NULL, 0, format, again);
    va_end(again);
    if (length > 0)
        vsnprintf(extend(text, (size_t)length), (size_t)length + 1, format, arguments);
}

void oa_text_add(oa_text *text, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    add_formatted(text, format, arguments);
    va_end(arguments);
}

void oa_text_add_bytes(oa_text *text, const char *bytes, size_t length)
{
    memcpy(extend(text, length), bytes, length);
}

char *oa_vformat(oa_arena *arena, const char *format, va_list arguments)
{
    oa_text text = oa_text_new(arena);
    add_formatted(&text, format, arguments);
    return text.chars;
}

char *oa_format(oa_arena *arena, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    char *text = oa_vformat(arena, format, arguments);
    va_end(arguments);
    return text;
}

oa_strings oa_split(oa_arena *arena, const char *text, const char *separators)
{
    oa_strings pieces = {0};
    while (*text) {
        const char *start = text, *end = text + strcspn(text, separators);
        text = *end ? end + 1 : end;
        while (start < end && isspace((unsigned char)*start))
            start++;
        while (start < end && isspace((unsigned char)end[-1]))
            end--;
        if (start < end) {
            const size_t length = (size_t)(end - start);
            *OA_APPEND(arena, pieces.items, pieces.count) =
                memcpy(OA_NEW(arena, char, length + 1), start, length);
        }
    }
    return pieces;
}

size_t oa_strings_find(oa_strings strings, const char *text)
{
    size_t i = 0;
    while (i < strings.count && !oa_same(strings.items[i], text))
        i++;
    return i;
}

bool oa_find_name(oa_strings names, const char *name, const char *kind, const char *way_out,
                  size_t *position, oa_error *error)
{
    oa_suggestion suggestion = {.typed = name};
    *position = oa_strings_find(names, name);
    if (*position < names.count)
        return true;
    for (size_t i = 0; i < names.count; i++)
        oa_suggest(&suggestion, names.items[i]);
    return oa_refuse_unknown(error, kind, &suggestion, way_out);
}

bool oa_parse_number(const char *text, double *value)
{
    static const char minus[] = "\xe2\x88\x92";
    char plain[400]; /* the largest double has 309 digits before the point */
    size_t length = 0;

    for (; *text && length + 1 < sizeof plain; text++) {
        const bool is_minus = strncmp(text, minus, strlen(minus)) == 0;
        plain[length++] = (char)(is_minus ? '-' : *text);
        text += is_minus ? strlen(minus) - 1 : 0;
    }
    plain[length] = '\0';
    if (*text || length == 0 || strpbrk(plain, "xX( \t\n"))
        return false;

    char *end;
    *value = strtod(plain, &end);
    return *end == '\0';
}

static bool parse_whole(const char *text, uint64_t *count)
{
    double value;
    if (*text && text[strspn(text, "0123456789")] == '\0') {
        errno = 0;
        *count = strtoull(text, NULL, 10);
        return errno == 0;
    }
    if (!oa_parse_number(text, &value) || !(value >= 0 && value <= 0x1p53) || value != floor(value))
        return false;
    *count = (uint64_t)value;
    /* "500.000" is five hundred to some and half a million to others. */
    const char *point = strchr(text, '.');
    return !point || !oa_same(point, ".000");
}

bool oa_parse_count(const char *text, const char *what, uint64_t least, uint64_t most,
                    uint64_t *count, oa_error *error)
{
    if (parse_whole(text, count) && *count >= least && *count <= most)
        return true;
    return oa_refuse(error,
                     "%s must be a whole number from %" PRIu64 " to %" PRIu64
                     ", without separators, not \"%.100s\"",
                     what, least, most, text);
}

const char *oa_number_text(oa_arena *arena, double value)
{
    char text[32];
    if (isnan(value))
        return "nan";
    for (int digits = fabs(value) < 0x1p-1022 ? 1 : 15; digits <= 17; digits++) {
        snprintf(text, sizeof text, "%.*g", digits, value);
        if (strtod(text, NULL) == value)
            break;
    }
    return oa_copy_text(arena, text);
}

void oa_strings_add_once(oa_arena *arena, oa_strings *strings, const char *text)
{
    if (oa_strings_find(*strings, text) == strings->count)
        *OA_APPEND(arena, strings->items, strings->count) = text;
}
