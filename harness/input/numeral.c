#include "harness/input/numeral.h"

#include <math.h>

#include "support/text.h"

#define DIGITS "0123456789"

/* What typeset tables have for the plain characters. */
static const struct {
    const char *typeset, *plain;
} spellings[] = {{"\u2212", "-"}, {"\u2013", "-"}, {"\u221e", "inf"}};

static bool respell(const char *text, char *plain, size_t size)
{
    const size_t length = strlen(text);
    if (length >= size)
        return false;
    memcpy(plain, text, length + 1);
    for (size_t i = 0; i < OA_COUNT(spellings); i++)
        for (char *at; (at = strstr(plain, spellings[i].typeset));) {
            const char *rest = at + strlen(spellings[i].typeset);
            const size_t shorter = strlen(spellings[i].plain);
            memcpy(at, spellings[i].plain, shorter);
            memmove(at + shorter, rest, strlen(rest) + 1);
        }
    return true;
}

bool oa_read_numeral(const char *text, oa_numeral *numeral)
{
    char plain[400];
    *numeral = (oa_numeral){0};
    if (!respell(text, plain, sizeof plain))
        return false;

    char *digits = plain + (*plain == '-' || *plain == '+'),
         *mark = digits + strspn(digits, DIGITS);
    if (*mark == '.' || *mark == ',') {
        const size_t decimals = strspn(mark + 1, DIGITS);
        if (*mark == ',' && (decimals == 0 || mark == digits))
            return false;
        numeral->mark = *mark;
        numeral->doubtful =
            mark > digits && mark - digits <= 3 && *digits != '0' && decimals == 3 && !mark[4];
        *mark = '.';
    }
    /* Digits that read as infinity are beyond the range of a double. */
    return oa_parse_number(plain, &numeral->value) &&
           (isfinite(numeral->value) || !strpbrk(plain, DIGITS));
}

bool oa_is_numeral(const char *text)
{
    oa_numeral numeral;
    return oa_read_numeral(text, &numeral);
}
