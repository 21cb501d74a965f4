/* A claim about a table: that an algorithm has the lowest figure on so many problems. It is ruled
 * by how often that is so in tables that are drawn afresh from our runs. */
#ifndef OA_LEADS_H
#define OA_LEADS_H

#include "reports/paper/kind.h"

#define OA_LEAD_KEYS "lowest on-at-least quoted rerun ties"

typedef struct {
    const char *subject;
    oa_strings rivals;
} oa_duel_sides;

bool oa_check_leads(const oa_context *context, oa_duel_sides sides, oa_error *error);

/* Adds the columns to an empty table, and a row for each problem. */
bool oa_rule_on_leads(const oa_context *context, oa_duel_sides sides, oa_table *table,
                      oa_claim *claim, oa_error *error);

#endif
