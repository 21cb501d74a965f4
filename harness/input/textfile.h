/* The one place that turns a user's file into UTF-8 with LF line ends. */
#ifndef OA_TEXTFILE_H
#define OA_TEXTFILE_H

#include "support/text.h"

enum { OA_TEXTFILE_MOST_MB = 256 };

/* Reads UTF-8, UTF-16 (with or without a byte-order mark) or Windows-1252, which includes
 * Latin-1. The path "-" is standard input. */
bool oa_textfile_read(oa_arena *arena, const char *path, char **text, oa_error *error);

/* The same for bytes in memory; `path` only names them in errors. */
bool oa_textfile_decode(oa_arena *arena, const char *path, const void *bytes, size_t size,
                        char **text, oa_error *error);

/* A file as it is, within the same limit. The caller frees `items`, also after a failure. */
typedef struct {
    char *items;
    size_t size;
} oa_file_bytes;

bool oa_read_file_bytes(const char *path, oa_file_bytes *bytes, oa_error *error);

/* What messages call the file. */
const char *oa_textfile_name(const char *path);

/* Ends the line at *rest in place, returns it and moves on; NULL after the last line. */
char *oa_next_line(char **rest);

/* Cuts blanks, also no-break and zero-width ones, from both ends, in place. */
char *oa_trim(char *text);

#endif
