/* Rounds numbers and groups their digits. */
#include "support/number_text.h"

#include <inttypes.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

const char *oa_rounded_text(oa_arena *arena, double value, int significant_digits)
{
    if (isnan(value))
        return "–";
    if (isinf(value))
        return value > 0 ? "inf" : "-inf";
    if (value == 0)
        return "0";

    char text[64];
    const int digits = significant_digits < 1    ? 1
                       : significant_digits > 17 ? 17
                                                 : significant_digits;
    snprintf(text, sizeof text, "%.*e", digits - 1, value);
    const int exponent = (int)strtol(strchr(text, 'e') + 1, NULL, 10);
    if (exponent >= -3 && (exponent < 6 || exponent < digits))
        snprintf(text, sizeof text, "%.*f", exponent < digits ? digits - 1 - exponent : 0, value);
    return oa_copy_text(arena, text);
}

const char *oa_count_text(oa_arena *arena, uint64_t count)
{
    char digits[24], text[32];
    const int length = snprintf(digits, sizeof digits, "%" PRIu64, count);
    size_t used = 0;
    for (int i = 0; i < length; i++) {
        if (i > 0 && (length - i) % 3 == 0)
            text[used++] = ',';
        text[used++] = digits[i];
    }
    text[used] = '\0';
    return oa_copy_text(arena, text);
}
