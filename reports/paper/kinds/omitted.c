/* A table or figure that is not regenerated, and why. */
#include "reports/paper/kind.h"

static bool check(const oa_context *context, oa_error *error)
{
    return *oa_item_text(context->item, "reason", "") ||
           oa_refuse(error, "say why it is omitted, with reason = ...") ||
           oa_item_error(context->item, "reason", error);
}

static bool add(const oa_context *context, oa_error *error)
{
    (void)error;
    oa_add_paragraph(context->document, "Not regenerated. %s",
                     oa_item_text(context->item, "reason", ""));
    return true;
}

OA_KIND(omitted) = {"omitted", "reason", .runs_nothing = true, .check = check, .add = add};
