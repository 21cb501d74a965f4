/* Adds panels, labels, lines and data to a figure's script. */
#include "reports/plot/figure.h"

#include <math.h>

#include "support/utf8.h"

/* A longer label loses its middle. */
enum { LONGEST_LABEL = 72 };

void oa_figure_divide(oa_figure *figure, double width, double height)
{
    figure->width = ceil(width);
    figure->height = ceil(height);
    figure->grid = (oa_rectangle){0, 0, figure->width, figure->height};
    oa_text_add(&figure->script, "set multiplot\n");
}

void oa_figure_panel(oa_figure *figure, size_t columns, size_t rows, size_t index)
{
    const oa_rectangle grid = figure->grid;
    const double width = grid.width / (double)columns, height = grid.height / (double)rows;
    const size_t column = index % columns, row = rows - 1 - index / columns;
    figure->panel = (oa_rectangle){grid.left + width * (double)column,
                                   grid.bottom + height * (double)row, width, height};
    oa_text_add(&figure->script, "reset\n");
}

oa_rectangle oa_figure_frame(oa_figure *figure, double width, double height, oa_margins margins)
{
    oa_rectangle whole = figure->panel;
    if (whole.width == 0) {
        whole = (oa_rectangle){0, 0, ceil(width), ceil(height)};
        figure->width = whole.width;
        figure->height = whole.height;
    }
    const oa_rectangle area = {whole.left + margins.left, whole.bottom + margins.bottom,
                               fmax(whole.width - margins.left - margins.right, 10),
                               fmax(whole.height - margins.bottom - margins.top, 10)};
    oa_text_add(&figure->script,
                "set lmargin at screen %.4f\nset rmargin at screen %.4f\n"
                "set bmargin at screen %.4f\nset tmargin at screen %.4f\n"
                "unset key\nset border lc rgb '#333333' lw 0.7\nset pointsize point\n",
                area.left / figure->width, (area.left + area.width) / figure->width,
                area.bottom / figure->height, (area.bottom + area.height) / figure->height);
    return area;
}

size_t oa_figure_start_data(oa_figure *figure, const char *comment)
{
    oa_text_add(&figure->data, "%s# ", figure->data_blocks ? "\n\n" : "");
    for (uint32_t c; (c = oa_next_character(&comment));)
        oa_text_add_character(&figure->data, c);
    oa_text_add(&figure->data, "\n");
    return figure->data_blocks++;
}

void oa_figure_add_row(oa_figure *figure, const double *values, size_t count)
{
    for (size_t i = 0; i < count; i++)
        oa_text_add(&figure->data, "%.12g%c", values[i], i + 1 < count ? ' ' : '\n');
}

static size_t label_characters(const char *text, uint32_t characters[LONGEST_LABEL])
{
    size_t length = 0, count = 0;
    for (const char *rest = text; oa_next_character(&rest);)
        length++;
    for (size_t i = 0; i < length; i++) {
        const uint32_t c = oa_next_character(&text);
        if (length <= LONGEST_LABEL || i < LONGEST_LABEL / 2 || length - i < LONGEST_LABEL / 2)
            characters[count++] = c;
        else if (i == LONGEST_LABEL / 2)
            characters[count++] = U'…';
    }
    return count;
}

/* Latin, Greek, Cyrillic, and common signs. For a character that no installed font has, gnuplot
 * covers the PDF with an enormous box, so the others are shown by number. */
static bool is_in_font(uint32_t c)
{
    return c < 0x2B0 || (c >= 0x391 && c <= 0x4FF && c != 0x3A2) || (c >= 0x1E00 && c <= 0x1EF9) ||
           (c >= 0x2010 && c <= 0x2027) || c == 0x2070 || (c >= 0x2074 && c <= 0x208E) ||
           (c >= 0x2190 && c <= 0x22FF) || c == 0xFFFD;
}

/* gnuplot runs what stands between backquotes and expands @macros before it reads a line, but it
 * decodes octal escapes afterwards. Its SVG writer lets "&#" and "]]>" through and decodes "\U+",
 * so a character of no width goes inside those. */
const char *oa_figure_quote(oa_figure *figure, const char *text)
{
    uint32_t characters[LONGEST_LABEL];
    const size_t count = label_characters(text, characters);
    oa_text out = oa_text_new(figure->arena);
    oa_text_add(&out, "\"");
    for (size_t i = 0; i < count; i++) {
        const uint32_t c = characters[i], following = i + 1 < count ? characters[i + 1] : 0;
        if (c < 0x80 && strchr("\"'`\\@#${};", (int)c))
            oa_text_add(&out, "\\%04o", c);
        else if (!is_in_font(c))
            oa_text_add(&out, "[U+%04X]", c);
        else
            oa_text_add_character(&out, c);
        if ((c == '&' && following == '#') || (c == ']' && following == '>') ||
            (c == '\\' && following == 'U'))
            oa_text_add_character(&out, 0x200B);
    }
    oa_text_add(&out, "\"");
    return out.chars;
}

const char *oa_figure_point(oa_figure *figure, double x, double y)
{
    return oa_format(figure->arena, "screen %.4f,%.4f", x / figure->width, y / figure->height);
}

void oa_figure_label(oa_figure *figure, const char *text, double x, double y, const char *placement)
{
    oa_text_add(&figure->script, "set label %s at %s %s front\n", oa_figure_quote(figure, text),
                oa_figure_point(figure, x, y), placement);
}

void oa_figure_title(oa_figure *figure, const char *text, oa_rectangle area)
{
    const oa_rectangle whole =
        figure->panel.width > 0 ? figure->panel : (oa_rectangle){.width = figure->width};
    const double wanted = oa_label_width(text), width = fmin(wanted, whole.width);
    const double x = fmin(area.left + area.width / 2, whole.left + whole.width - width / 2);
    oa_figure_label(figure, text, x, area.bottom + area.height + 8,
                    width < wanted ? oa_format(figure->arena, "center font ',%.1f'",
                                               OA_FONT_SIZE * width / wanted)
                                   : "center");
}

void oa_figure_line(oa_figure *figure, double x0, double y0, double x1, double y1,
                    const char *style)
{
    oa_text_add(&figure->script, "set arrow from %s to %s nohead %s\n",
                oa_figure_point(figure, x0, y0), oa_figure_point(figure, x1, y1), style);
}

/* In ems of DejaVu Sans, which is wider than the fonts that stand in for it. */
static double character_width(uint32_t c)
{
    if (!is_in_font(c))
        return 5.6;
    if (c >= 0x80)
        return c >= 0x2070 && c <= 0x207F ? 0.5 : c < 0x2000 ? 0.75 : c == U'−' ? 0.84 : 1.05;
    if (strchr(" .,:;'|/ijlIJ", (int)c))
        return 0.34;
    if (strchr("!()[]-frt", (int)c))
        return 0.42;
    if (strchr("mwMW%@#&<>=+~^", (int)c))
        return 0.98;
    return c >= 'A' && c <= 'Z' ? 0.77 : 0.64;
}

double oa_label_width(const char *text)
{
    uint32_t characters[LONGEST_LABEL];
    const size_t count = label_characters(text, characters);
    double width = 0;
    for (size_t i = 0; i < count; i++)
        width += character_width(characters[i]);
    return width * OA_FONT_SIZE;
}

double oa_widest_label(const char *const *texts, size_t count)
{
    double widest = 0;
    for (size_t i = 0; i < count; i++)
        widest = fmax(widest, oa_label_width(texts[i]));
    return widest;
}
