/* Reads study files. */
#include "harness/study/request.h"

#include <strings.h>

#include "harness/catalogue.h"

static const char *place_of(oa_arena *arena, const oa_ini *ini, size_t line)
{
    return oa_format(arena, "%s:%zu", ini->path, line);
}

/* A protocol setting; any other key is refused, with `others` as the section's remaining keys. */
static bool read_setting(oa_arena *arena, const oa_ini_entry *entry, const char *others,
                         oa_settings *settings, oa_error *error)
{
    if (oa_is_setting(entry->key))
        return oa_set(arena, settings, entry->key, entry->value, error);

    oa_text known = oa_text_new(arena);
    oa_text_add(&known, "%s", others);
    for (const char *const *name = oa_setting_names; *name; name++)
        oa_text_add(&known, ", %s", *name);
    const oa_strings keys = oa_split(arena, known.chars, ",");
    oa_suggestion suggestion = {.typed = entry->key};
    for (size_t i = 0; i < keys.count; i++)
        oa_suggest(&suggestion, keys.items[i]);
    return oa_refuse_unknown(error, "key", &suggestion,
                             oa_format(arena, "This section takes %s.", known.chars));
}

static bool read_main_section(oa_arena *arena, const oa_ini *ini, const oa_ini_section *section,
                              oa_request *request, oa_error *error)
{
    for (size_t i = 0; i < section->count; i++) {
        const oa_ini_entry *entry = &section->entries[i];
        const oa_listing listing = {oa_split(arena, entry->value, ","),
                                    place_of(arena, ini, entry->line)};
        if (oa_same(entry->key, "title"))
            request->title = entry->value;
        else if (oa_same(entry->key, "algorithms"))
            request->algorithms = listing;
        else if (oa_same(entry->key, "problems"))
            request->problems = listing;
        else if (!read_setting(arena, entry, "title, algorithms, problems", &request->settings,
                               error))
            return oa_error_at(error, "%s", listing.place);
    }
    return true;
}

/* What follows `word` and blanks at the start of a heading, or NULL. */
static const char *after_word(const char *heading, const char *word)
{
    const size_t length = strlen(word);
    if (strncasecmp(heading, word, length) != 0 || strspn(heading + length, " \t") == 0)
        return NULL;
    return heading + length + strspn(heading + length, " \t");
}

static bool read_heading(oa_arena *arena, const char *heading, oa_clause *clause, oa_error *error)
{
    const char *pair = after_word(heading, "cell"), *on = pair ? strstr(pair, " on ") : NULL;
    clause->algorithm =
        on ? oa_format(arena, "%.*s", (int)(on - pair), pair) : after_word(heading, "algorithm");
    clause->problem = on ? on + strlen(" on ") : after_word(heading, "problem");
    if (clause->algorithm || clause->problem)
        return true;

    static const char *const kinds[] = {"study", "algorithm NAME", "problem NAME",
                                        "cell NAME on NAME"};
    oa_suggestion suggestion = {.typed = heading};
    for (size_t i = 0; i < OA_COUNT(kinds); i++)
        oa_suggest(&suggestion, kinds[i]);
    return oa_refuse_unknown(
        error, "section", &suggestion,
        "The sections are [study], [algorithm A], [problem P] and [cell A on P].");
}

static bool read_clause(oa_arena *arena, const oa_ini *ini, const oa_ini_section *section,
                        oa_clause *clause, oa_error *error)
{
    clause->place = place_of(arena, ini, section->line);
    if (!read_heading(arena, section->name, clause, error))
        return oa_error_at(error, "%s", clause->place);

    const bool names_one = !clause->algorithm || !clause->problem;
    for (size_t i = 0; i < section->count; i++) {
        const oa_ini_entry *entry = &section->entries[i];
        if (names_one && oa_same(entry->key, "use"))
            clause->use = entry->value;
        else if (!names_one && oa_same(entry->key, "problem"))
            clause->variant = entry->value;
        else if (oa_same(entry->key, "parameters"))
            clause->parameters = entry->value;
        else if (!read_setting(arena, entry, names_one ? "use, parameters" : "problem, parameters",
                               &clause->settings, error))
            return oa_error_at(error, "%s", place_of(arena, ini, entry->line));
    }
    return true;
}

/* A file without a list takes its sections in order. */
static void list_sections(oa_arena *arena, oa_request *request)
{
    for (size_t i = 0; i < request->clause_count; i++) {
        const oa_clause *clause = &request->clauses[i];
        oa_listing *listing = clause->algorithm ? &request->algorithms : &request->problems;
        if (!listing->place && !(clause->algorithm && clause->problem))
            *OA_APPEND(arena, listing->labels.items, listing->labels.count) =
                clause->algorithm ? clause->algorithm : clause->problem;
    }
}

static bool check_listed(oa_strings labels, const char *label, const char *kind, oa_error *error)
{
    if (!label || oa_strings_find(labels, label) < labels.count)
        return true;
    oa_suggestion suggestion = {.typed = label};
    for (size_t i = 0; i < labels.count; i++)
        oa_suggest(&suggestion, labels.items[i]);
    return oa_refuse_unknown(error, kind, &suggestion,
                             "A section must be about a name that [study] lists.");
}

/* A section that applies to nothing is a slip that would otherwise pass unseen. */
static bool check_clauses(oa_arena *arena, const oa_request *request, oa_error *error)
{
    oa_strings problems = {0};
    for (size_t i = 0; i < request->problems.labels.count; i++) {
        *OA_APPEND(arena, problems.items, problems.count) = request->problems.labels.items[i];
        oa_expand_problem(arena, request->problems.labels.items[i], &problems);
    }
    for (size_t i = 0; i < request->clause_count; i++) {
        const oa_clause *clause = &request->clauses[i];
        if (!check_listed(request->algorithms.labels, clause->algorithm, "algorithm", error) ||
            !check_listed(problems, clause->problem, "problem", error))
            return oa_error_at(error, "%s", clause->place);
    }
    return true;
}

bool oa_read_study(oa_arena *arena, const oa_ini *ini, oa_request *request, oa_error *error)
{
    const char *slash = strrchr(ini->path, '/');
    *request = (oa_request){
        .folder = slash ? oa_format(arena, "%.*s", (int)(slash - ini->path), ini->path) : NULL};
    for (size_t i = 0; i < ini->count; i++) {
        const oa_ini_section *section = &ini->sections[i];
        const bool is_main = !*section->name || strcasecmp(section->name, "study") == 0;
        if (is_main
                ? !read_main_section(arena, ini, section, request, error)
                : !read_clause(arena, ini, section,
                               OA_APPEND(arena, request->clauses, request->clause_count), error))
            return false;
    }
    list_sections(arena, request);
    return check_clauses(arena, request, error);
}

bool oa_read_study_file(oa_arena *arena, const char *path, oa_request *request, oa_error *error)
{
    oa_ini ini;
    return oa_ini_read(arena, path, &ini, error) && oa_read_study(arena, &ini, request, error);
}
