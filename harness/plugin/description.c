/* Reads a program's description of its problem, line by line. */
#include "harness/plugin/description.h"

#include "harness/plugin/channel.h"

/* The rest of a line as numbers; NULL if it holds anything else. */
static double *all_numbers(oa_arena *arena, const char *text, size_t *count)
{
    const size_t most = strlen(text) / 2 + 1;
    double *numbers = OA_NEW(arena, double, most);
    *count = oa_take_numbers(&text, numbers, most);
    return *text || *count == 0 ? NULL : numbers;
}

static bool read_variable(oa_arena *arena, const char *text, oa_variable *variable)
{
    static const char *const kinds[] = {
        [OA_CONTINUOUS] = "real", [OA_INTEGER] = "integer", [OA_SET] = "set"};
    const size_t length = strcspn(text, " \t");

    for (size_t kind = 0; kind < OA_COUNT(kinds); kind++) {
        const char *rest = oa_after_word(text + length + strspn(text + length, " \t"), kinds[kind]);
        size_t count = 0;
        const double *numbers = rest ? all_numbers(arena, rest, &count) : NULL;
        if (numbers && (kind == OA_SET || count == 2)) {
            *variable = (oa_variable){oa_format(arena, "%.*s", (int)length, text),
                                      NULL,
                                      numbers[0],
                                      numbers[count - 1],
                                      (oa_variable_kind)kind,
                                      .values = numbers,
                                      .value_count = kind == OA_SET ? count : 0};
            return true;
        }
    }
    return false;
}

static bool read_line(oa_arena *arena, const char *line, oa_description *d)
{
    const struct {
        const char *word;
        oa_strings *names;
    } lists[] = {{"objective", &d->objectives},
                 {"inequality", &d->inequalities},
                 {"equality", &d->equalities}};
    const char *variable = oa_after_word(line, "variable"),
               *tolerance = oa_after_word(line, "equality-tolerance");
    const char *reference = oa_after_word(line, "reference");

    for (size_t i = 0; i < OA_COUNT(lists); i++) {
        const char *name = oa_after_word(line, lists[i].word);
        if (name && *name && lists[i].names->count < OA_MOST_VARIABLES) {
            *OA_APPEND(arena, lists[i].names->items, lists[i].names->count) =
                oa_copy_text(arena, name);
            return true;
        }
    }
    if (variable && d->dim <= OA_MOST_VARIABLES)
        return read_variable(arena, variable, OA_APPEND(arena, d->variables, d->dim));
    if (reference)
        d->reference = all_numbers(arena, reference, &d->reference_count);
    return reference ? d->reference != NULL
                     : tolerance && oa_parse_number(tolerance, &d->equality_tolerance);
}

bool oa_read_description(oa_arena *arena, const char *line, oa_description *description,
                         oa_error *error)
{
    return read_line(arena, line, description) ||
           oa_refuse(
               error,
               "it printed \"%.80s\", which describes no variable, objective or constraint; print "
               "anything else to standard error",
               line);
}

bool oa_apply_description(oa_arena *arena, const oa_description *d, oa_problem *problem,
                          oa_error *error)
{
    const char **names = OA_NEW(arena, const char *, d->inequalities.count + d->equalities.count);
    if (d->objectives.count == 0)
        return oa_refuse(error, "it describes no objective");
    if (d->reference && d->reference_count != d->objectives.count)
        return oa_refuse(error, "its reference point needs one number for each objective");
    for (size_t k = 0; k < d->inequalities.count + d->equalities.count; k++)
        names[k] = k < d->inequalities.count ? d->inequalities.items[k]
                                             : d->equalities.items[k - d->inequalities.count];

    problem->dim = d->dim;
    problem->variables = d->variables;
    problem->objectives = d->objectives.count;
    problem->objective_names = d->objectives.items;
    problem->inequalities = d->inequalities.count;
    problem->equalities = d->equalities.count;
    problem->constraint_names = names;
    problem->equality_tolerance = d->equality_tolerance;
    problem->reference = d->reference;
    return true;
}
