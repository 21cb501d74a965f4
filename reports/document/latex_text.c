/* Escapes and transliterates text for LaTeX. */
#include "reports/document/latex_text.h"

#include <stdlib.h>

#include "support/utf8.h"

enum { LONGEST_UNBROKEN = 16 };

static const struct {
    uint32_t character;
    const char *latex;
} specials[] = {
    {'#', "\\#"},
    {'%', "\\%"},
    {'&', "\\&"},
    {'_', "\\_"},
    {'{', "$\\{$"},
    {'}', "$\\}$"},
    {'$', "{\\upshape\\char36}"},
    {'\\', "$\\backslash$"},
    {'<', "$<$"},
    {'>', "$>$"},
    {'|', "$|$"},
    {'^', "\\^{}"},
    {'~', "$\\sim$"},
    {'"', "\\texttt{\\char34}"},
    {'`', "\\texttt{\\char18}"},
    {'[', "{[}"},
    {']', "{]}"},
    {'*', "{*}"},
    {0xA0, "~"},
    {U'°', "$^\\circ$"},
    {U'±', "$\\pm$"},
    {U'²', "$^2$"},
    {U'³', "$^3$"},
    {U'µ', "$\\mu$"},
    {U'·', "$\\cdot$"},
    {U'×', "$\\times$"},
    {U'÷', "$\\div$"},
    {U'–', "--"},
    {U'—', "---"},
    {U'‘', "`"},
    {U'’', "'"},
    {U'“', "``"},
    {U'”', "''"},
    {U'†', "$\\dagger$"},
    {U'‡', "$\\ddagger$"},
    {U'…', "\\dots{}"},
    {U'←', "$\\leftarrow$"},
    {U'↑', "$\\uparrow$"},
    {U'→', "$\\rightarrow$"},
    {U'↓', "$\\downarrow$"},
    {U'−', "$-$"},
    {U'∞', "$\\infty$"},
    {U'≈', "$\\approx$"},
    {U'≠', "$\\neq$"},
    {U'≤', "$\\leq$"},
    {U'≥', "$\\geq$"},
};

/* From U+0391 and from U+03B1. */
static const char *const greek_capitals[] = {
    "A",       "B",        "\\Gamma",   "\\Delta", "E",    "Z",     "H",      "\\Theta", "I",
    "K",       "\\Lambda", "M",         "N",       "\\Xi", "O",     "\\Pi",   "P",       "\\Sigma",
    "\\Sigma", "T",        "\\Upsilon", "\\Phi",   "X",    "\\Psi", "\\Omega"};
static const char *const greek_letters[] = {
    "\\alpha",  "\\beta", "\\gamma", "\\delta",    "\\varepsilon", "\\zeta", "\\eta",
    "\\theta",  "\\iota", "\\kappa", "\\lambda",   "\\mu",         "\\nu",   "\\xi",
    "o",        "\\pi",   "\\rho",   "\\varsigma", "\\sigma",      "\\tau",  "\\upsilon",
    "\\varphi", "\\chi",  "\\psi",   "\\omega"};

/* LaTeX builds the accented Latin letters itself, but for these. */
static bool is_settable(uint32_t character)
{
    const char *missing = "ÐðÞþĄąĐđĘęĦħĮįĸĿŀŉŊŋŦŧŲų";
    if (character < 0xC0 || character > 0x17E)
        return character < 0x80;
    for (uint32_t c; (c = oa_next_character(&missing));)
        if (c == character)
            return false;
    return true;
}

static const char *special(uint32_t character)
{
    for (size_t i = 0; i < OA_COUNT(specials); i++)
        if (specials[i].character == character)
            return specials[i].latex;
    return NULL;
}

static const char *greek(uint32_t character)
{
    if (character - U'Α' < OA_COUNT(greek_capitals))
        return greek_capitals[character - U'Α'];
    return character - U'α' < OA_COUNT(greek_letters) ? greek_letters[character - U'α'] : NULL;
}

void oa_latex_escape(oa_text *out, const char *text)
{
    size_t unbroken = 0;
    for (uint32_t c; (c = oa_next_character(&text));) {
        if (special(c))
            oa_text_add(out, "%s", special(c));
        else if (greek(c))
            oa_text_add(out, "$%s$", greek(c));
        else if (is_settable(c))
            oa_text_add_character(out, c);
        else
            oa_text_add(out, "{[}U+%04X{]}\\allowbreak{}", c);

        if ((c == '-' || c == '\'') && (uint32_t)*text == c)
            oa_text_add(out, "\\kern0pt{}"); /* or the two would join in a ligature */
        unbroken = c == ' ' ? 0 : unbroken + 1;
        if (unbroken >= LONGEST_UNBROKEN && *text && *text != ' ' &&
            (c == ':' || c == ',' || c == '/' || unbroken >= LONGEST_UNBROKEN + 8)) {
            oa_text_add(out, "\\allowbreak{}");
            unbroken = 0;
        }
    }
}

/* No line breaks at the sign of "D = 10". */
static void add_words(oa_text *out, const char *text, const char *end)
{
    for (const char *sign; (sign = strstr(text, " = ")) && sign + strlen(" = ") <= end;
         text = sign + strlen(" = ")) {
        oa_latex_escape(out, oa_format(out->arena, "%.*s", (int)(sign - text), text));
        oa_text_add(out, "~=~");
    }
    oa_latex_escape(out, oa_format(out->arena, "%.*s", (int)(end - text), text));
}

void oa_latex_prose(oa_text *out, const char *text)
{
    const char *done = text;
    for (const char *at = text; *at; at++) {
        if (at > text && at[-1] != ' ' && at[-1] != '(')
            continue;
        const int length = (int)strspn(at, "0123456789.");
        if (length == 0 || at[length] != 'e' || strspn(at + length + 1, "+-") != 1)
            continue;
        char *end;
        const long exponent = strtol(at + length + 1, &end, 10);
        if (end == at + length + 1 || !strchr(" .,;)", *end))
            continue;
        add_words(out, done, at);
        if (length == 1 && *at == '1')
            oa_text_add(out, "$10^{%ld}$", exponent);
        else
            oa_text_add(out, "$%.*s{\\times}10^{%ld}$", length, at, exponent);
        done = end;
    }
    add_words(out, done, done + strlen(done));
}

double oa_latex_width(const char *text)
{
    double width = 0;
    for (uint32_t c; (c = oa_next_character(&text));) {
        if (c >= 0x80)
            width += special(c) || greek(c) || is_settable(c) ? 6.5 : 40;
        else if (strchr(" .,:;'!()[]|-fijlrtI", (int)c))
            width += 3;
        else if (strchr("mwMW%&@#<>=+~", (int)c))
            width += 7.2;
        else
            width += c >= 'A' && c <= 'Z' ? 6.3 : 4.4;
    }
    return width;
}
