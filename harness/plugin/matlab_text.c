/* A scanner for .m files. Octave has a parser, but it does not tell the names of arguments. */
#include "harness/plugin/matlab_text.h"

static bool is_letter(char c)
{
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_';
}

static bool is_name_part(char c)
{
    return is_letter(c) || (c >= '0' && c <= '9');
}

static const char *line_end(const char *at)
{
    return at + strcspn(at, "\r\n");
}

static const char *next_line(const char *at)
{
    at = line_end(at);
    at += *at == '\r';
    return at + (*at == '\n');
}

/* Whether the line holds only %{, or only %}. */
static bool is_fence(const char *line, char brace)
{
    line += strspn(line, " \t");
    return (line[0] == '%' || line[0] == '#') && line[1] == brace &&
           line + 2 + strspn(line + 2, " \t") == line_end(line);
}

/* From the start of a line. Block comments nest. */
static const char *skip_blocks(const char *at)
{
    for (size_t depth = 0; *at && (depth > 0 || is_fence(at, '{')); at = next_line(at))
        depth = depth + is_fence(at, '{') - is_fence(at, '}');
    return at;
}

/* A doubled quote stands for one. Returns what follows the text. */
static const char *read_text(oa_text *text, const char *at)
{
    const char quote = *at++;
    for (; *at && *at != '\r' && *at != '\n'; at++) {
        if (*at == quote && *++at != quote)
            break;
        oa_text_add_bytes(text, at, 1);
    }
    return at;
}

/* Straight after a value, an apostrophe transposes. */
static bool opens_text(const char *at, const char *source)
{
    return *at == '"' ||
           (*at == '\'' && (at == source || !(is_name_part(at[-1]) || strchr(")]}.'", at[-1]))));
}

oa_tokens oa_matlab_tokens(oa_arena *arena, const char *source)
{
    oa_tokens tokens = {0};
    source += strncmp(source, "\xEF\xBB\xBF", 3) == 0 ? 3 : 0;

    for (const char *at = skip_blocks(source), *start; *(start = at);) {
        oa_token token = {OA_SIGN_TOKEN};
        if (*at == '%' || *at == '#') {
            at = line_end(at);
        } else if (strncmp(at, "...", 3) == 0) {
            at = next_line(at);
        } else if (*at == '\r' || *at == '\n') {
            at = skip_blocks(next_line(at));
            token.text = ";";
        } else if (opens_text(at, source)) {
            oa_text text = oa_text_new(arena);
            at = read_text(&text, at);
            token = (oa_token){OA_TEXT_TOKEN, text.chars};
        } else if (is_name_part(*at)) {
            while (is_name_part(*at))
                at++;
            if (is_letter(*start))
                token =
                    (oa_token){OA_NAME_TOKEN, oa_format(arena, "%.*s", (int)(at - start), start)};
        } else if (*at++ > ' ') {
            token.text = oa_format(arena, "%c", *start);
        }
        if (token.text)
            *OA_APPEND(arena, tokens.items, tokens.count) = token;
    }
    return tokens;
}

static bool is_token(oa_tokens tokens, size_t i, oa_token_kind kind, const char *text)
{
    return i < tokens.count && tokens.items[i].kind == kind && oa_same(tokens.items[i].text, text);
}

size_t oa_count_name(oa_tokens tokens, const char *name)
{
    size_t count = 0;
    for (size_t i = 0; i < tokens.count; i++)
        count += is_token(tokens, i, OA_NAME_TOKEN, name);
    return count;
}

bool oa_matlab_arguments(oa_arena *arena, oa_tokens tokens, oa_strings *names)
{
    size_t i = 0;
    *names = (oa_strings){0};
    while (is_token(tokens, i, OA_SIGN_TOKEN, ";"))
        i++;
    if (!is_token(tokens, i, OA_NAME_TOKEN, "function"))
        return false;

    while (i < tokens.count && !is_token(tokens, i, OA_SIGN_TOKEN, "(") &&
           !is_token(tokens, i, OA_SIGN_TOKEN, ";"))
        i++;
    if (!is_token(tokens, i, OA_SIGN_TOKEN, "("))
        return true;
    for (i++; i < tokens.count && !is_token(tokens, i, OA_SIGN_TOKEN, ")"); i++)
        if (tokens.items[i].kind == OA_NAME_TOKEN || is_token(tokens, i, OA_SIGN_TOKEN, "~"))
            *OA_APPEND(arena, names->items, names->count) = tokens.items[i].text;
    return true;
}
