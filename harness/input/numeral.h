/* Numbers as spreadsheets in any locale write them. */
#ifndef OA_NUMERAL_H
#define OA_NUMERAL_H

#include <stdbool.h>
#include <stddef.h>

typedef struct {
    double value;    /* taking the mark as the decimal one */
    char mark;       /* '.', ',' or 0 */
    bool doubtful;   /* the mark could also set off thousands, as in 1,234 */
    double rounding; /* half a unit of the last digit; 0 for a value of 0 */
} oa_numeral;

bool oa_read_numeral(const char *text, oa_numeral *numeral);
bool oa_is_numeral(const char *text);

/* The decimal marks that a file is known to use. */
typedef struct {
    bool comma, point;
} oa_decimal_marks;

void oa_note_mark(oa_decimal_marks *marks, oa_numeral numeral);

/* What to tell the user about a cell that is no number; and about a number such as 1,234 whose
 * meaning the file leaves open, or NULL. */
extern const char oa_not_a_number[];
const char *oa_numeral_fault(oa_decimal_marks marks, oa_numeral numeral);

/* A list of these ends with {0}. */
typedef struct {
    const char *typeset, *plain;
} oa_spelling;

/* False if the result does not fit. */
bool oa_respell(const char *text, const oa_spelling *spellings, char *plain, size_t size);

#endif
