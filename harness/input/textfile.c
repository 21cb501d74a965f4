/* Reads a file, detects its encoding, and cuts it into lines. */
#include "harness/input/textfile.h"

#include <errno.h>
#include <iconv.h>
#include <stdint.h>
#include <stdio.h>
#include <sys/stat.h>

#include "harness/input/heap.h"

#define BYTE_ORDER_MARK "\xef\xbb\xbf"

static const struct {
    const char *bytes;
    size_t size;
    const char *encoding;
} marks[] = {
    {BYTE_ORDER_MARK, 3, "UTF-8"}, {"\xff\xfe\0\0", 4, "UTF-32LE"}, {"\0\0\xfe\xff", 4, "UTF-32BE"},
    {"\xff\xfe", 2, "UTF-16LE"},   {"\xfe\xff", 2, "UTF-16BE"},
};

/* NULL when the bytes do not tell. Unmarked UTF-16 shows by the zero half of its ASCII letters. */
static const char *evident_encoding(const char *bytes, size_t size)
{
    for (size_t i = 0; i < OA_COUNT(marks); i++)
        if (size >= marks[i].size && memcmp(bytes, marks[i].bytes, marks[i].size) == 0)
            return marks[i].encoding;

    size_t zeros[2] = {0, 0};
    for (size_t i = 0; i < size; i++)
        zeros[i % 2] += bytes[i] == '\0';
    if (zeros[1] > size / 4 && zeros[0] < zeros[1] / 4 + 1)
        return "UTF-16LE";
    return zeros[0] > size / 4 && zeros[1] < zeros[0] / 4 + 1 ? "UTF-16BE" : NULL;
}

/* Returns the size in UTF-8 of what comes before the first faulty byte, and writes it to `text`
 * unless that is NULL. */
static size_t convert(const char *encoding, const char *bytes, size_t size, char *text, bool *valid)
{
    iconv_t converter = iconv_open("UTF-8", encoding);
    *valid = (intptr_t)converter != -1;
    if (!*valid)
        return 0;

    char *in = (char *)bytes;
    size_t length = 0;
    while (size > 0 && *valid) {
        char block[16384], *out = block;
        size_t room = sizeof block;
        *valid = iconv(converter, &in, &size, &out, &room) != (size_t)-1 || errno == E2BIG;
        if (text)
            memcpy(text + length, block, sizeof block - room);
        length += sizeof block - room;
    }
    iconv_close(converter);
    return length;
}

/* Nearly any bytes pass for Windows-1252. But western text has no long run of accented letters, as
 * other alphabets do, and none of the pairs that begin UTF-8's Latin letters and punctuation. */
static bool looks_western(const unsigned char *bytes, size_t size)
{
    enum { LONGEST_RUN = 4 };
    for (size_t i = 0, run = 0; i + 1 < size; i++) {
        const bool continued = (bytes[i + 1] & 0xc0) == 0x80;
        run = bytes[i] >= 0x80 && bytes[i] != 0xa0 ? run + 1 : 0;
        if (run > LONGEST_RUN || (continued && bytes[i] >= 0xc2 && bytes[i] <= 0xc3) ||
            (bytes[i] == 0xe2 && bytes[i + 1] == 0x80))
            return false;
    }
    return true;
}

/* Unifies line ends and drops byte-order marks, which joined files also have in the middle.
 * Stops at a control character. */
static bool normalise(oa_text *text, size_t *line)
{
    enum { DOS_END_OF_FILE = 0x1a };
    const char *end = text->chars + text->length;
    char *out = text->chars;

    *line = 1;
    for (const char *in = text->chars; in < end; in++) {
        char c = *in;
        if (c == BYTE_ORDER_MARK[0] && strncmp(in, BYTE_ORDER_MARK, 3) == 0) {
            in += 2;
            continue;
        }
        if ((c == '\r' && in[1] == '\n') || (c == DOS_END_OF_FILE && in + 1 == end))
            continue;
        if (c == '\r' || c == '\f')
            c = '\n';
        if ((unsigned char)c < ' ' && c != '\n' && c != '\t')
            return false;
        *line += c == '\n';
        *out++ = c;
    }
    *out = '\0';
    return true;
}

bool oa_textfile_decode(oa_arena *arena, const char *path, const void *bytes, size_t size,
                        char **text, oa_error *error)
{
    const char *encoding = evident_encoding(bytes, size);
    const char *taken = encoding ? encoding : "UTF-8";
    bool valid;
    oa_text decoded = {.length = convert(taken, bytes, size, NULL, &valid)};
    if (!valid && !encoding && looks_western(bytes, size)) {
        taken = "WINDOWS-1252";
        decoded.length = convert(taken, bytes, size, NULL, &valid);
    }
    decoded.chars = OA_NEW(arena, char, decoded.length + 1);
    convert(taken, bytes, size, decoded.chars, &valid);

    size_t line;
    if (!normalise(&decoded, &line))
        return oa_refuse(error,
                         "%s:%zu: this is binary data, not text. Save it as plain text; from a "
                         "spreadsheet, as CSV.",
                         oa_textfile_name(path), line);
    if (!valid)
        return oa_refuse(error, "%s:%zu: this is not %s text. Save the file as UTF-8.",
                         oa_textfile_name(path), line,
                         encoding ? encoding : "UTF-8, UTF-16 or Windows-1252");
    *text = decoded.chars;
    return true;
}

static bool read_bytes(FILE *file, const char *name, oa_file_bytes *bytes, oa_error *error)
{
    const size_t most = (size_t)OA_TEXTFILE_MOST_MB << 20;
    struct stat status;
    /* A pipe's size shows only as it is read. */
    const bool too_large = fstat(fileno(file), &status) == 0 && S_ISREG(status.st_mode) &&
                           (size_t)status.st_size > most;

    while (!feof(file)) {
        char block[16384];
        const size_t size = fread(block, 1, sizeof block, file);
        if (ferror(file) && errno == EISDIR)
            return oa_refuse(error, "%s is a folder. Name a file in it.", name);
        if (ferror(file))
            return oa_refuse(error, "cannot read %s: %s", name, strerror(errno));
        if (too_large || bytes->size + size > most)
            return oa_refuse(error, "%s is larger than the limit of %d MB. Split it.", name,
                             OA_TEXTFILE_MOST_MB);
        bytes->items = oa_heap_reserve(bytes->items, bytes->size, bytes->size + size + 1, 1);
        memcpy(bytes->items + bytes->size, block, size);
        bytes->size += size;
    }
    return true;
}

bool oa_read_file_bytes(const char *path, oa_file_bytes *bytes, oa_error *error)
{
    const bool piped = oa_same(path, "-");
    FILE *file = piped ? stdin : fopen(path, "rb");
    *bytes = (oa_file_bytes){oa_heap_reserve(NULL, 0, 1, 1)};
    if (!file)
        return oa_refuse(error, "cannot read %s: %s", path, strerror(errno));
    const bool done = read_bytes(file, oa_textfile_name(path), bytes, error);
    if (!piped)
        fclose(file);
    return done;
}

bool oa_textfile_read(oa_arena *arena, const char *path, char **text, oa_error *error)
{
    oa_file_bytes bytes;
    const bool done = oa_read_file_bytes(path, &bytes, error) &&
                      oa_textfile_decode(arena, path, bytes.items, bytes.size, text, error);
    free(bytes.items);
    return done;
}

const char *oa_textfile_name(const char *path)
{
    return oa_same(path, "-") ? "standard input" : path;
}

char *oa_next_line(char **rest)
{
    char *line = *rest, *end = line + strcspn(line, "\n");
    if (!*line)
        return NULL;
    *rest = *end ? end + 1 : end;
    *end = '\0';
    return line;
}

/* The size of the blank with which `text` starts, or ends; 0 for none. */
static size_t blank_size(const char *text, size_t length, bool at_end)
{
    static const char *const blanks[] = {" ", "\t", "\xc2\xa0", "\xe2\x80\xaf", "\xe2\x80\x8b"};
    for (size_t i = 0; i < OA_COUNT(blanks); i++) {
        const size_t size = strlen(blanks[i]);
        if (size <= length && memcmp(at_end ? text + length - size : text, blanks[i], size) == 0)
            return size;
    }
    return 0;
}

char *oa_trim(char *text)
{
    size_t length = strlen(text), size;
    while ((size = blank_size(text, length, true)) > 0)
        length -= size;
    text[length] = '\0';
    for (; (size = blank_size(text, length, false)) > 0; length -= size)
        text += size;
    return text;
}
