#include "harness/input/textfile.h"

#include <errno.h>
#include <iconv.h>
#include <stdint.h>
#include <stdio.h>
#include <sys/stat.h>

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

/* On failure `text` holds what came before the faulty byte. */
static bool convert(const char *encoding, const char *bytes, size_t size, oa_text *text)
{
    *text = oa_text_new(text->arena);
    iconv_t converter = iconv_open("UTF-8", encoding);
    if ((intptr_t)converter == -1)
        return false;

    char *in = (char *)bytes;
    bool valid = true;
    while (size > 0 && valid) {
        char block[16384], *out = block;
        size_t room = sizeof block;
        valid = iconv(converter, &in, &size, &out, &room) != (size_t)-1 || errno == E2BIG;
        oa_text_add_bytes(text, block, sizeof block - room);
    }
    iconv_close(converter);
    return valid;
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
    oa_text decoded = {.arena = arena};
    bool valid = convert(encoding ? encoding : "UTF-8", bytes, size, &decoded);
    if (!valid && !encoding && looks_western(bytes, size))
        valid = convert("WINDOWS-1252", bytes, size, &decoded);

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

static bool read_bytes(FILE *file, const char *name, oa_text *bytes, oa_error *error)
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
        if (too_large || bytes->length + size > most)
            return oa_refuse(error, "%s is larger than the limit of %d MB. Split it.", name,
                             OA_TEXTFILE_MOST_MB);
        oa_text_add_bytes(bytes, block, size);
    }
    return true;
}

bool oa_textfile_read(oa_arena *arena, const char *path, char **text, oa_error *error)
{
    const bool piped = oa_same(path, "-");
    FILE *file = piped ? stdin : fopen(path, "rb");
    if (!file)
        return oa_refuse(error, "cannot read %s: %s", path, strerror(errno));

    oa_arena scratch = {.escape = arena->escape};
    oa_text bytes = oa_text_new(&scratch);
    const bool done = read_bytes(file, oa_textfile_name(path), &bytes, error) &&
                      oa_textfile_decode(arena, path, bytes.chars, bytes.length, text, error);
    if (!piped)
        fclose(file);
    oa_arena_free(&scratch);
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
