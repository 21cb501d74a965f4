#include "harness/input/sheet.h"

#include <csv.h>
#include <stdint.h>

#include "harness/input/numeral.h"
#include "harness/input/textfile.h"

typedef struct {
    oa_arena *arena;
    oa_sheet *sheet;
    oa_sheet_mode mode;
    bool loose_quotes; /* a stray quote is a character, but then no cell may span lines */
    size_t most_rows;
    oa_sheet_row row;
    bool in_row;
} splitter;

/* A spreadsheet would compute such a text, unless an apostrophe leads it. One that has apostrophes
 * of its own gets another, so that reading can always drop one. */
static bool needs_apostrophe(const char *text)
{
    text += strspn(text, "'");
    const char first = text[strspn(text, " \t\r\n")];
    return *text == '\t' || *text == '\r' || (first && strchr("=+-@", first));
}

const char *oa_csv_field(oa_arena *arena, const char *text)
{
    const char *quote = strpbrk(text, ",;\t\"\r\n") || *text == '#' ? "\"" : "";
    oa_text field = oa_text_new(arena);
    oa_text_add(&field, "%s%s", quote, needs_apostrophe(text) ? "'" : "");
    for (; *text; text++)
        oa_text_add_bytes(&field, *text == '"' ? "\"\"" : text, *text == '"' ? 2 : 1);
    oa_text_add(&field, "%s", quote);
    return field.chars;
}

static void on_cell(void *bytes, size_t length, void *data)
{
    splitter *s = data;
    if (length == 0 && s->sheet->separator == ' ')
        return;
    char *cell = OA_NEW(s->arena, char, length + 1);
    if (length > 0)
        cell = oa_trim(memcpy(cell, bytes, length));
    cell += *cell == '\'' && needs_apostrophe(cell);
    *OA_APPEND(s->arena, s->row.cells, s->row.written) = cell;
    if (*cell)
        s->row.count = s->row.written;
}

static void on_row(int terminator, void *data)
{
    (void)terminator;
    splitter *s = data;
    if (s->row.count > 0)
        *OA_APPEND(s->arena, s->sheet->rows, s->sheet->count) = s->row;
    s->in_row = false;
}

/* In a user's table "#1" or "#N/A" may begin a row. */
static bool is_comment(const char *line, oa_sheet_mode mode)
{
    return line[0] == '#' && (mode == OA_SHEET_STRICT || strchr(" #\n", line[1]));
}

static bool feed_line(splitter *s, struct csv_parser *parser, const char *line, size_t length)
{
    for (size_t i = 0; i <= length; i++) {
        char c = (char)(i < length ? line[i] : '\n');
        if (c == '\t' && s->sheet->separator == ' ')
            c = ' ';
        if (csv_parse(parser, &c, 1, on_cell, on_row, s) != 1)
            return false;
    }
    return !(s->in_row && s->loose_quotes);
}

/* False at a misplaced quote, in the row `s->row`. */
static bool split(splitter *s, const char *text)
{
    struct csv_parser parser;
    csv_init(&parser, CSV_REPALL_NL | (s->loose_quotes ? 0 : CSV_STRICT));
    csv_set_delim(&parser, (unsigned char)s->sheet->separator);
    csv_set_blk_size(&parser, 1 << 16);
    s->sheet->rows = NULL;
    s->sheet->count = 0;
    s->in_row = false;

    bool valid = true;
    for (size_t line = 1; *text && valid && s->sheet->count < s->most_rows; line++) {
        const size_t length = strcspn(text, "\n");
        if (!s->in_row && !is_comment(text, s->mode)) {
            s->row = (oa_sheet_row){.line = line};
            s->in_row = true;
        }
        valid = !s->in_row || feed_line(s, &parser, text, length);
        text += length + (text[length] != '\0');
    }
    csv_free(&parser);
    return valid && !s->in_row;
}

static bool split_forgivingly(splitter *s, const char *text)
{
    if (split(s, text))
        return true;
    s->loose_quotes = true;
    return s->mode == OA_SHEET_ANY && split(s, text);
}

typedef struct {
    size_t numbers, words, divided_rows;
} yield;

static void count_cells(const oa_sheet_row *row, char separator, yield *total)
{
    size_t numbers = 0;
    for (size_t i = 0; i < row->count; i++)
        if (oa_is_numeral(row->cells[i]))
            numbers++;
        else if (separator == ' ' && strpbrk(row->cells[i], ",;"))
            return; /* the blanks lie within the cells of another separator */
    total->numbers += numbers;
    total->words += row->count - numbers;
    total->divided_rows += numbers > 0 && row->count > 1;
}

static yield try_separator(const oa_arena *arena, const char *text, char separator)
{
    enum { SAMPLED_ROWS = 200 };
    oa_arena scratch = {.escape = arena->escape};
    oa_sheet sheet = {.separator = separator};
    splitter s = {&scratch, &sheet, OA_SHEET_ANY, .most_rows = SAMPLED_ROWS};
    yield total = {0};

    split_forgivingly(&s, text);
    for (size_t i = 0; i < sheet.count; i++)
        count_cells(&sheet.rows[i], separator, &total);
    oa_arena_free(&scratch);
    return total;
}

/* The one that lays bare the most numbers, and then the fewest other cells. */
static char detect_separator(const oa_arena *arena, const char *text)
{
    char chosen = ',';
    yield best = {0};
    for (const char *separator = "\t;,| "; *separator; separator++) {
        const yield tried = try_separator(arena, text, *separator);
        /* Blanks would also cut a label such as "run 1". */
        if (*separator == ' ' && chosen != ',' && best.divided_rows >= tried.divided_rows)
            break;
        if (tried.numbers > best.numbers ||
            (tried.numbers == best.numbers && tried.numbers > 0 && tried.words < best.words)) {
            best = tried;
            chosen = *separator;
        }
    }
    return chosen;
}

static void detect_decimal_mark(oa_sheet *sheet)
{
    for (const oa_sheet_row *row = sheet->rows; row < sheet->rows + sheet->count; row++)
        for (size_t i = 0; i < row->count; i++) {
            oa_numeral numeral;
            if (oa_read_numeral(row->cells[i], &numeral) && !numeral.doubtful) {
                sheet->decimal_comma |= numeral.mark == ',';
                sheet->decimal_point |= numeral.mark == '.';
            }
        }
}

static bool check_widths(const oa_sheet *sheet, oa_error *error)
{
    for (const oa_sheet_row *row = sheet->rows; row < sheet->rows + sheet->count; row++)
        if (row->written != sheet->rows->written)
            return oa_refuse(error,
                             "%s:%zu: %zu cells, but the header has %zu. Put a cell that holds a "
                             "comma in double quotes.",
                             sheet->path, row->line, row->written, sheet->rows->written);
    return true;
}

bool oa_sheet_parse(oa_arena *arena, const char *path, const char *text, oa_sheet_mode mode,
                    oa_sheet *sheet, oa_error *error)
{
    *sheet = (oa_sheet){.path = oa_copy_text(arena, oa_textfile_name(path)), .separator = ','};
    if (mode == OA_SHEET_ANY)
        sheet->separator = detect_separator(arena, text);

    splitter s = {arena, sheet, mode, .most_rows = SIZE_MAX};
    if (!split_forgivingly(&s, text))
        return oa_refuse(error,
                         "%s:%zu: a double quote is misplaced or never closed. Quote the whole "
                         "cell, and double any quote within it.",
                         sheet->path, s.row.line);
    if (sheet->count == 0)
        return oa_refuse(error, "%s is empty; expected a table.", sheet->path);
    if (mode == OA_SHEET_STRICT) {
        sheet->decimal_point = true;
        return check_widths(sheet, error);
    }
    detect_decimal_mark(sheet);
    return true;
}

bool oa_sheet_read(oa_arena *arena, const char *path, oa_sheet_mode mode, oa_sheet *sheet,
                   oa_error *error)
{
    char *text;
    return oa_textfile_read(arena, path, &text, error) &&
           oa_sheet_parse(arena, path, text, mode, sheet, error);
}

const char *oa_sheet_cell(const oa_sheet_row *row, size_t column)
{
    return column < row->count ? row->cells[column] : "";
}

bool oa_sheet_column(const oa_sheet *sheet, const char *name, size_t *column, oa_error *error)
{
    const oa_sheet_row *header = sheet->rows;
    *column = oa_strings_find((oa_strings){header->cells, header->count}, name);
    return *column < header->count ||
           oa_refuse(error, "%s:%zu: the header lacks the column \"%s\".", sheet->path,
                     header->line, name);
}

bool oa_sheet_number(const oa_sheet *sheet, const oa_sheet_row *row, size_t column, double *value,
                     oa_error *error)
{
    const char *cell = oa_sheet_cell(row, column), *fault = NULL;
    const bool only_commas = sheet->decimal_comma && !sheet->decimal_point;
    oa_numeral numeral;

    if (!oa_read_numeral(cell, &numeral))
        fault = "is not a number. Write one like -1234.5, 1.2e-8 or Inf, without units or "
                "thousands separators";
    else if (numeral.mark == ',' && sheet->decimal_point && !sheet->decimal_comma)
        fault = "has a comma, but the file has decimal points. Remove or replace it";
    else if (numeral.doubtful && (numeral.mark == ',' ? !only_commas : sheet->decimal_comma))
        fault = "may have decimals or thousands. Remove thousands separators, then give "
                "decimal=comma or decimal=point";
    if (fault)
        return oa_refuse(error, "%s:%zu: \"%.100s\" in column %zu %s.", sheet->path, row->line,
                         cell, column + 1, fault);
    *value = numeral.value;
    return true;
}
