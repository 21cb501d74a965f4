/* The housing's axes, and the cells of it that a wheel covers. */
#include "reports/paper/gear_trains.h"

bool oa_check_gear_trains(const oa_context *context, oa_error *error)
{
    const oa_cell *cell;
    for (size_t c = 0; (cell = oa_item_cell_at(context, c)); c++)
        if (!oa_matches(context->arena, "four-stage-gear*", cell->problem_spec))
            return oa_refuse(error, "only four-stage gear trains can be drawn") ||
                   oa_item_error(context->item, "problems", error);
    return true;
}

void oa_frame_housing(oa_figure *figure)
{
    oa_text_add(&figure->script,
                "set xrange [0:%d]\nset yrange [0:%d]\nset tics out nomirror scale 0.4\n"
                "set xtics 0,25.4\nset ytics 0,25.4\n"
                "set format '%%.0f'\n",
                OA_GEAR_HOUSING, OA_GEAR_HOUSING);
}

void oa_cover_with(oa_cover *cover, oa_gear_wheel wheel, double weight)
{
    const double side = (double)OA_GEAR_HOUSING / OA_COVER_CELLS;
    for (size_t row = 0; row < OA_COVER_CELLS; row++)
        for (size_t column = 0; column < OA_COVER_CELLS; column++)
            if (oa_square(((double)column + 0.5) * side - wheel.centre[0]) +
                    oa_square(((double)row + 0.5) * side - wheel.centre[1]) <=
                oa_square(wheel.diameter / 2))
                cover->share[row][column] += weight;
}
