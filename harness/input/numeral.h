/* Numbers as spreadsheets in any locale write them. */
#ifndef OA_NUMERAL_H
#define OA_NUMERAL_H

#include <stdbool.h>

typedef struct {
    double value;  /* taking the mark as the decimal one */
    char mark;     /* '.', ',' or 0 */
    bool doubtful; /* the mark could also set off thousands, as in 1,234 */
} oa_numeral;

bool oa_read_numeral(const char *text, oa_numeral *numeral);
bool oa_is_numeral(const char *text);

#endif
