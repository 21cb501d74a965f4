/* Decodes and encodes UTF-8. */
#include "support/utf8.h"

enum { REPLACEMENT = 0xFFFD };

static size_t length_of(uint32_t character)
{
    return character < 0x80 ? 1 : character < 0x800 ? 2 : character < 0x10000 ? 3 : 4;
}

uint32_t oa_next_character(const char **text)
{
    const unsigned char *bytes = (const unsigned char *)*text;
    uint32_t character = bytes[0];
    if (character == 0)
        return 0;
    ++*text;
    if (character < 0x80)
        return character < ' ' || character == 0x7F ? ' ' : character;
    if (character < 0xC2 || character > 0xF4)
        return REPLACEMENT;

    const size_t length = character < 0xE0 ? 2 : character < 0xF0 ? 3 : 4;
    character &= 0x7FU >> length;
    for (size_t i = 1; i < length; i++, ++*text) {
        if ((bytes[i] & 0xC0) != 0x80)
            return REPLACEMENT;
        character = character << 6 | (bytes[i] & 0x3FU);
    }
    const bool surrogate = character >= 0xD800 && character <= 0xDFFF;
    if (length_of(character) != length || surrogate || character > 0x10FFFF ||
        (character & 0xFFFE) == 0xFFFE)
        return REPLACEMENT;
    return character < 0xA0 ? ' ' : character;
}

void oa_text_add_character(oa_text *out, uint32_t character)
{
    static const unsigned char leads[] = {0, 0, 0xC0, 0xE0, 0xF0};
    const size_t length = length_of(character);
    char bytes[4];
    for (size_t i = length - 1; i > 0; i--, character >>= 6)
        bytes[i] = (char)(0x80 | (character & 0x3F));
    bytes[0] = (char)(leads[length] | character);
    oa_text_add_bytes(out, bytes, length);
}
