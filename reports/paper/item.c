/* The section of one table or figure. */
#include <ctype.h>
#include <fnmatch.h>

#include "reports/paper/kind.h"

static const char common_keys[] =
    "kind title studies problems algorithms tier note inferred not-comparable published runs "
    "truncated negated decimals zero-below";

#define KIND(name) extern const oa_kind oa_kind_##name;
#include "reports/paper/kinds/list.h"
#undef KIND

static const oa_kind *const kinds[] = {
#define KIND(name) &oa_kind_##name,
#include "reports/paper/kinds/list.h"
#undef KIND
};

bool oa_matches(oa_arena *arena, const char *patterns, const char *text)
{
    oa_arena scratch = {.escape = arena->escape};
    const oa_strings list = oa_split(&scratch, patterns, " ");
    bool found = false;
    for (size_t i = 0; i < list.count; i++)
        found |= fnmatch(list.items[i], text, 0) == 0;
    oa_arena_free(&scratch);
    return found;
}

/* "note" or "note-2" */
static bool is_numbered(const char *key, const char *stem)
{
    const size_t length = strlen(stem);
    return strncmp(key, stem, length) == 0 &&
           (!key[length] || (key[length] == '-' && isdigit((unsigned char)key[length + 1])));
}

bool oa_check_keys(oa_arena *arena, const char *path, const oa_ini_section *section,
                   const char *known, oa_error *error)
{
    const oa_strings keys = oa_split(arena, known, " ");
    for (size_t e = 0; e < section->count; e++) {
        oa_suggestion suggestion = {.typed = section->entries[e].key};
        size_t k = 0;
        for (; k < keys.count && !is_numbered(suggestion.typed, keys.items[k]); k++)
            oa_suggest(&suggestion, keys.items[k]);
        if (k == keys.count) {
            oa_error_unknown(error, "key", &suggestion,
                             oa_format(arena, "This section takes: %s", known));
            return oa_error_at(error, "%s:%zu", path, section->entries[e].line);
        }
    }
    return true;
}

const char *oa_item_text(const oa_item *item, const char *key, const char *fallback)
{
    const oa_ini_entry *entry = oa_ini_find(item->section, key);
    return entry ? entry->value : fallback;
}

oa_strings oa_item_texts(oa_arena *arena, const oa_item *item, const char *key)
{
    oa_strings texts = {0};
    for (size_t e = 0; e < item->section->count; e++)
        if (is_numbered(item->section->entries[e].key, key))
            *OA_APPEND(arena, texts.items, texts.count) = item->section->entries[e].value;
    return texts;
}

bool oa_item_error(const oa_item *item, const char *key, oa_error *error)
{
    const oa_ini_entry *entry = oa_ini_find(item->section, key);
    return oa_error_at(error, "%s:%zu", item->path, entry ? entry->line : item->section->line);
}

bool oa_item_count(const oa_item *item, const char *key, uint64_t least, uint64_t most,
                   uint64_t *count, oa_error *error)
{
    const char *text = oa_item_text(item, key, NULL);
    return !text || oa_parse_count(text, key, least, most, count, error) ||
           oa_item_error(item, key, error);
}

bool oa_item_choice(const oa_item *item, const char *key, const char *no, const char *yes,
                    bool *choice, oa_error *error)
{
    const char *text = oa_item_text(item, key, *choice ? yes : no);
    *choice = oa_same(text, yes);
    return *choice || oa_same(text, no) ||
           oa_refuse(error, "%s is \"%s\" or \"%s\"", key, no, yes) ||
           oa_item_error(item, key, error);
}

static bool find_kind(oa_item *item, oa_error *error)
{
    oa_suggestion suggestion = {.typed = oa_item_text(item, "kind", "")};
    for (size_t i = 0; i < OA_COUNT(kinds); i++) {
        item->kind = kinds[i];
        if (oa_same(item->kind->name, suggestion.typed))
            return true;
        oa_suggest(&suggestion, item->kind->name);
    }
    oa_error_unknown(error, "kind", &suggestion, "See docs/adding-a-paper.md.");
    return oa_item_error(item, "kind", error);
}

static bool read_style(oa_item *item, oa_error *error)
{
    oa_print_style *style = &item->style;
    uint64_t decimals = 0;
    if (!oa_parse_number(oa_item_text(item, "zero-below", "0"), &style->zero_below) ||
        !(style->zero_below >= 0))
        return oa_refuse(error, "zero-below is a number such as 1e-12") ||
               oa_item_error(item, "zero-below", error);
    if (!oa_item_count(item, "decimals", 0, 30, &decimals, error))
        return false;
    style->decimals = (int)decimals;
    return oa_item_choice(item, "truncated", "no", "yes", &style->truncated, error) &&
           oa_item_choice(item, "negated", "no", "yes", &style->negated, error);
}

static void name_item(oa_arena *arena, const oa_paper *paper, oa_item *item)
{
    const size_t word = strlen("table-");
    char *label = oa_copy_text(arena, item->name), *dash = strchr(label, '-');
    label[0] = (char)toupper((unsigned char)label[0]);
    if (dash)
        *dash = ' ';
    item->label = label;
    item->id = oa_format(arena, "%s/%s", paper->id, item->name);
    item->number = item->name + (strncmp(item->name, "table-", word) == 0 ? word : 0);
}

static bool check_exceptions(oa_arena *arena, const oa_item *item, oa_error *error)
{
    const oa_strings texts = oa_item_texts(arena, item, "not-comparable");
    for (size_t i = 0; i < texts.count; i++) {
        const char *on = strstr(texts.items[i], " on "), *colon = strstr(texts.items[i], ": ");
        if (!on || !colon || colon < on + strlen(" on "))
            return oa_refuse(error, "expected not-comparable = ALGORITHMS on PROBLEMS: REASON") ||
                   oa_item_error(item, "not-comparable", error);
    }
    return true;
}

bool oa_read_item(oa_arena *arena, const oa_paper *paper, oa_item *item, oa_error *error)
{
    if (!*item->name || strpbrk(item->name, " \t,/"))
        return oa_refuse(error, "expected a heading such as [paper], [study NAME] or [table-1]") ||
               oa_item_error(item, "", error);
    name_item(arena, paper, item);
    if (!find_kind(item, error) ||
        !oa_check_keys(arena, item->path, item->section,
                       oa_format(arena, "%s %s", common_keys, item->kind->keys), error))
        return false;

    item->title = oa_item_text(item, "title", "");
    item->studies = oa_split(arena, oa_item_text(item, "studies", ""), ",");
    if (!*item->title || (item->studies.count == 0 && !item->kind->runs_nothing))
        return oa_refuse(error, "[%s] needs \"%s\"", item->name,
                         *item->title ? "studies" : "title") ||
               oa_item_error(item, "", error);
    return oa_item_choice(item, "tier", "default", "all", &item->only_under_all, error) &&
           read_style(item, error) && check_exceptions(arena, item, error) &&
           oa_read_published(arena, paper, item, error);
}
