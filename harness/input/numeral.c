/* Reads a number with either decimal mark, and says when the mark is in doubt. */
#include "harness/input/numeral.h"

#include <math.h>
#include <stdlib.h>

#include "support/text.h"

#define DIGITS "0123456789"

bool oa_respell(const char *text, const oa_spelling *spellings, char *plain, size_t size)
{
    size_t length = 0;
    while (*text) {
        const oa_spelling *s = spellings;
        while (s->typeset &&
               (*s->typeset != *text || strncmp(text, s->typeset, strlen(s->typeset)) != 0))
            s++;
        const size_t added = s->typeset ? strlen(s->plain) : 1;
        if (length + added >= size)
            return false;
        memcpy(plain + length, s->typeset ? s->plain : text, added);
        length += added;
        text += s->typeset ? strlen(s->typeset) : 1;
    }
    plain[length] = '\0';
    return true;
}

bool oa_read_numeral(const char *text, oa_numeral *numeral)
{
    static const oa_spelling spellings[] = {
        {"\u2212", "-"}, {"\u2013", "-"}, {"\u221e", "inf"}, {0}};
    char plain[400];
    *numeral = (oa_numeral){0};
    if (!oa_respell(text, spellings, plain, sizeof plain))
        return false;

    char *digits = plain + (*plain == '-' || *plain == '+'),
         *mark = digits + strspn(digits, DIGITS);
    size_t decimals = 0;
    if (*mark == '.' || *mark == ',') {
        decimals = strspn(mark + 1, DIGITS);
        if (*mark == ',' && (decimals == 0 || mark == digits))
            return false;
        numeral->mark = *mark;
        numeral->doubtful =
            mark > digits && mark - digits <= 3 && *digits != '0' && decimals == 3 && !mark[4];
        *mark = '.';
    }
    /* Digits that read as infinity are beyond the range of a double. */
    if (!oa_parse_number(plain, &numeral->value) ||
        (!isfinite(numeral->value) && strpbrk(plain, DIGITS)))
        return false;
    const char *exponent = strpbrk(mark, "eE");
    if (numeral->value != 0 && isfinite(numeral->value))
        numeral->rounding =
            pow(10, (exponent ? strtod(exponent + 1, NULL) : 0) - (double)decimals) / 2;
    return true;
}

bool oa_is_numeral(const char *text)
{
    oa_numeral numeral;
    return oa_read_numeral(text, &numeral);
}

void oa_note_mark(oa_decimal_marks *marks, oa_numeral numeral)
{
    marks->comma |= !numeral.doubtful && numeral.mark == ',';
    marks->point |= !numeral.doubtful && numeral.mark == '.';
}

const char oa_not_a_number[] =
    "is not a number. Write one like -1234.5, 1.2e-8 or Inf, without units or "
    "thousands separators";

const char *oa_numeral_fault(oa_decimal_marks marks, oa_numeral numeral)
{
    if (numeral.mark == ',' && marks.point && !marks.comma)
        return "has a comma, but the file has decimal points. Remove or replace it";
    if (numeral.doubtful && (numeral.mark == ',' ? !marks.comma || marks.point : marks.comma))
        return "may have decimals or thousands. Remove thousands separators, then give "
               "decimal=comma or decimal=point";
    return NULL;
}
