/* Reads study files. */
#include "harness/study/request.h"

#include <strings.h>

#include "harness/catalogue.h"

static const char *place_of(oa_arena *arena, const oa_ini *ini, size_t line)
{
    return oa_format(arena, "%s:%zu", ini->path, line);
}

const char *const oa_design_keys[] = {"protocol", "dims",     "zero",  "entries", "name",
                                      "control",  "variants", "sweep", NULL};

static bool is_design_key(const char *name)
{
    const oa_strings keys = {(const char **)oa_design_keys, OA_COUNT(oa_design_keys) - 1};
    return oa_strings_find(keys, name) < keys.count;
}

static bool parse_dims(oa_arena *arena, const char *text, oa_dims *dims, oa_error *error)
{
    const oa_strings words = oa_split(arena, text, ", ");
    *dims = (oa_dims){0};
    for (size_t i = 0; i < words.count; i++) {
        uint64_t dim;
        if (!oa_parse_count(words.items[i], "each of dims", 1, OA_MOST_VARIABLES, &dim, error))
            return false;
        for (size_t earlier = 0; earlier < i; earlier++)
            if (dims->items[earlier] == dim)
                return oa_refuse(error, "dims lists %zu twice; list it once", (size_t)dim);
        *OA_APPEND(arena, dims->items, dims->count) = dim;
    }
    return dims->count > 0 || oa_refuse(error, "dims takes numbers of variables, such as 10,30");
}

oa_dims oa_request_dims(const oa_request *request)
{
    return request->dims.count > 0 || !request->protocol ? request->dims
                                                         : oa_protocol_dims(request->protocol);
}

bool oa_set_design(oa_arena *arena, oa_request *request, const char *key, const char *value,
                   oa_error *error)
{
    const char **text = oa_same(key, "name")       ? &request->name
                        : oa_same(key, "control")  ? &request->control
                        : oa_same(key, "variants") ? &request->variants
                        : oa_same(key, "sweep")    ? &request->sweep
                                                   : NULL;
    if (text) {
        *text = value;
        return value[strspn(value, " \t")] ||
               oa_refuse(error, "%s is empty; give it a value, or leave it out", key);
    }
    if (oa_same(key, "dims"))
        return parse_dims(arena, value, &request->dims, error);
    if (oa_same(key, "protocol")) {
        request->protocol = oa_find_protocol(value, error);
        return request->protocol != NULL;
    }
    if (oa_same(key, "entries")) {
        request->entries = value;
        return *value ||
               oa_refuse(error, "entries takes the folder of a competition's raw results");
    }
    request->has_zero = true;
    return (oa_parse_number(value, &request->zero) && request->zero >= 0 &&
            isfinite(request->zero)) ||
           oa_refuse(error, "zero must be 0 or more, such as 1e-8, not \"%.100s\"", value);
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
        else if (is_design_key(entry->key)
                     ? !oa_set_design(arena, request, entry->key, entry->value, error)
                     : !read_setting(arena, entry,
                                     "title, algorithms, problems, protocol, dims, zero, entries, "
                                     "name, control, variants, sweep",
                                     &request->settings, error))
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

/* A file without a list takes its sections in order, unless its protocol gives the problems. */
static void list_sections(oa_arena *arena, oa_request *request)
{
    for (size_t i = 0; i < request->clause_count; i++) {
        const oa_clause *clause = &request->clauses[i];
        oa_listing *listing = clause->algorithm ? &request->algorithms : &request->problems;
        if (!listing->place && !(clause->algorithm && clause->problem) &&
            (clause->algorithm || !request->protocol))
            *OA_APPEND(arena, listing->labels.items, listing->labels.count) =
                clause->algorithm ? clause->algorithm : clause->problem;
    }
}

static bool check_listed(oa_strings labels, const char *label, const char *kind, oa_error *error)
{
    size_t position;
    return !label ||
           oa_find_name(labels, label, kind, "A section must be about a name that [study] lists.",
                        &position, error);
}

/* With dims, a section may be about a listed problem in one of them. */
static const char *named_problem(oa_arena *arena, const oa_request *request, oa_strings listed,
                                 const oa_clause *clause)
{
    const oa_dims dims = oa_request_dims(request);
    for (size_t p = 0; clause->problem && p < listed.count; p++)
        for (size_t d = 0; d < dims.count; d++)
            if (oa_same(clause->problem, oa_spec_in(arena, listed.items[p], dims.items[d])))
                return listed.items[p];
    return clause->problem;
}

/* A section that applies to nothing is a slip that would otherwise pass unseen. */
static bool check_clauses(oa_arena *arena, const oa_request *request, oa_error *error)
{
    oa_strings problems = {0};
    if (request->protocol && request->problems.labels.count == 0)
        problems = oa_protocol_problems(arena, request->protocol);
    for (size_t i = 0; i < request->problems.labels.count; i++) {
        *OA_APPEND(arena, problems.items, problems.count) = request->problems.labels.items[i];
        oa_expand_problem(arena, request->problems.labels.items[i], &problems);
    }
    for (size_t i = 0; i < request->clause_count; i++) {
        const oa_clause *clause = &request->clauses[i];
        if (!check_listed(request->algorithms.labels, clause->algorithm, "algorithm", error) ||
            !check_listed(problems, named_problem(arena, request, problems, clause), "problem",
                          error))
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
    if (request->entries && request->folder && request->entries[0] != '/')
        request->entries = oa_format(arena, "%s/%s", request->folder, request->entries);
    list_sections(arena, request);
    return check_clauses(arena, request, error);
}

bool oa_read_study_file(oa_arena *arena, const char *path, oa_request *request, oa_error *error)
{
    oa_ini ini;
    return oa_ini_read(arena, path, &ini, error) && oa_read_study(arena, &ini, request, error);
}
