/* INI files, such as studies. docs/study-files.md has the syntax. */
#ifndef OA_INI_H
#define OA_INI_H

#include "support/text.h"

typedef struct {
    const char *key; /* in lower case */
    const char *value;
    size_t line;
} oa_ini_entry;

/* Keys above the first heading form a section whose name is "". */
typedef struct {
    const char *name;
    size_t line;
    oa_ini_entry *entries;
    size_t count;
} oa_ini_section;

typedef struct {
    const char *path; /* as messages name it */
    oa_ini_section *sections;
    size_t count;
} oa_ini;

bool oa_ini_read(oa_arena *arena, const char *path, oa_ini *ini, oa_error *error);

/* `text` is UTF-8 with LF line ends; `path` only names it. */
bool oa_ini_parse(oa_arena *arena, const char *path, const char *text, oa_ini *ini,
                  oa_error *error);

/* Without regard to case; NULL when the key is absent. */
const oa_ini_entry *oa_ini_find(const oa_ini_section *section, const char *key);

#endif
