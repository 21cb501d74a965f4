/* The colour, dash and marker of a name. */
#include <math.h>

#include "reports/plot/figure.h"

/* The first five are Okabe and Ito's. */
static const unsigned palette[] = {0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x222222,
                                   0x6a3d9a, 0x8c510a, 0x3aa6dd, 0x7a8b00, 0xb2182b};

/* Beyond the palette, hues follow the golden angle in three shades. */
static double channel(size_t colour, unsigned which)
{
    if (colour < OA_COUNT(palette))
        return palette[colour] >> (16 - 8 * which) & 255;
    const double hue = 0.381966 * (double)colour + which / 3.0,
                 shade = 75 + 35 * (double)(colour % 3);
    return shade + 70 * cos(2 * M_PI * hue);
}

static const char *colour_text(oa_arena *arena, size_t colour, double white)
{
    unsigned rgb = 0;
    for (unsigned which = 0; which < 3; which++)
        rgb = rgb << 8 | (unsigned)lround(white * 255 + (1 - white) * channel(colour, which));
    return oa_format(arena, "#%06x", rgb);
}

static bool is_taken(const oa_figure *figure, size_t colour)
{
    for (size_t i = 0; i < figure->shown.count; i++)
        if (figure->colours[i] == colour)
            return true;
    return false;
}

/* A name that is not pinned stays with the palette, and gives way where its colour is in use. */
static size_t colour_of(oa_figure *figure, const char *name, size_t position)
{
    size_t count = figure->shown.count;
    const size_t known = oa_strings_find(figure->shown, name);
    if (known < count)
        return figure->colours[known];
    size_t colour = position < figure->pinned ? position : position % OA_COUNT(palette);
    for (size_t next = 0; is_taken(figure, colour); next++)
        colour = next;
    *OA_APPEND(figure->arena, figure->colours, count) = colour;
    oa_strings_add_once(figure->arena, &figure->shown, figure->series->items[position]);
    return colour;
}

static bool is_control(const oa_figure *figure, const char *name)
{
    return figure->control && oa_same(figure->control, name);
}

/* The two lists have lengths without a common factor, so the first 60 names differ in grey too. */
oa_look oa_figure_look(oa_figure *figure, const char *name)
{
    static const char *const dashes[] = {"solid", "(7,4)", "(2,3)", "(9,3,1,3)"};
    static const int markers[] = {7, 4, 9, 12, 2, 5, 6, 11, 1, 13, 8, 3, 15, 10, 14};

    const size_t i = oa_strings_find(*figure->series, name);
    if (i == figure->series->count)
        oa_strings_add_once(figure->arena, figure->series, oa_copy_text(figure->arena, name));
    const size_t colour = colour_of(figure, name, i);
    return (oa_look){colour_text(figure->arena, colour, 0), colour_text(figure->arena, colour, 0.7),
                     dashes[i % OA_COUNT(dashes)], markers[i % OA_COUNT(markers)],
                     is_control(figure, name)};
}

void oa_figure_name(oa_figure *figure, const char *name, const char *text, double x, double y,
                    const char *placement)
{
    oa_figure_label(
        figure, text, x, y,
        is_control(figure, name)
            ? oa_format(figure->arena, "%s font 'DejaVu Sans Bold,%d'", placement, OA_FONT_SIZE)
            : placement);
}

double oa_name_width(const oa_figure *figure, const char *name, const char *text)
{
    return oa_label_width(text) * (is_control(figure, name) ? 1.13 : 1);
}
