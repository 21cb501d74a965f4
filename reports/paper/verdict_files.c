/* verdicts.csv and claims.csv. */
#include "reports/paper/verdict_files.h"

#include <math.h>

static void add_number(oa_table *table, double value)
{
    if (isnan(value))
        oa_table_text(table, "%s", "");
    else
        oa_table_number(table, value, 17);
}

static void add_finding(oa_table *table, const oa_finding *finding)
{
    const oa_published *figure = finding->published;
    const char *id = finding->item->id;
    double value = NAN;

    oa_parse_number(figure->text, &value);
    oa_table_start_row(table);
    oa_table_text(table, "%.*s", (int)strcspn(id, "/"), id);
    oa_table_text(table, "%s", finding->item->number);
    oa_table_text(table, "%s", figure->algorithm);
    oa_table_text(table, "%s", figure->problem);
    oa_table_text(table, "%s", figure->statistic);
    oa_table_number(table, value, 17);
    add_number(table, finding->reproduced);
    oa_table_text(table, "%s", oa_verdict_names[finding->judged.verdict]);
    oa_table_text(table, "%s", finding->reason);
    oa_table_text(table, "%s", oa_agreement_names[finding->judged.agreement]);
    oa_table_count(table, oa_is_telling(finding));
}

static void add_claim(oa_table *table, const oa_claim *claim)
{
    const char *id = claim->item->id;
    oa_table_start_row(table);
    oa_table_text(table, "%.*s", (int)strcspn(id, "/"), id);
    oa_table_text(table, "%s", claim->item->name);
    oa_table_text(table, "%s", claim->item->title);
    oa_table_text(table, "%s", oa_ruling_names[claim->ruling]);
    oa_table_text(table, "%s", claim->subject);
    oa_table_text(table, "%s", claim->rival);
    add_number(table, claim->p);
    add_number(table, claim->a12);
    oa_table_text(table, "%s", oa_is_our_question(claim->item) ? "ours" : "paper");
}

static oa_table *start_csv(oa_arena *arena, const char *header)
{
    oa_table *table = oa_table_new(arena, "");
    oa_table_add_columns(table, NULL, header);
    return table;
}

void oa_attach_verdicts(oa_document *document, oa_findings findings)
{
    oa_arena *arena = document->arena;
    oa_table *verdicts = start_csv(arena, "paper,table,algorithm,problem,statistic,published,"
                                          "reproduced,verdict,reason,agreement,telling");
    oa_table *claims = start_csv(arena, "paper,claim,statement,ruling,subject,rival,p,a12,origin");

    for (size_t i = 0; i < findings.count; i++)
        if (!findings.items[i].item->is_experiment)
            add_finding(verdicts, &findings.items[i]);
    for (size_t i = 0; i < findings.claim_count; i++)
        add_claim(claims, &findings.claims[i]);
    oa_table_csv(oa_attach_file(document, "verdicts.csv"), verdicts);
    oa_table_csv(oa_attach_file(document, "claims.csv"), claims);
}
