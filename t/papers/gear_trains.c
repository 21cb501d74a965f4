/* The map of where wheels lie. */
#include "reports/paper/gear_trains.h"
#include "t/tap.h"

int main(void)
{
    static oa_cover cover;
    const double side = (double)OA_GEAR_HOUSING / OA_COVER_CELLS;
    double integral = 0;

    oa_cover_with(&cover, (oa_gear_wheel){(double[]){38.1, 88.9}, .diameter = 50}, 0.5);
    oa_cover_with(&cover, (oa_gear_wheel){(double[]){50.8, 76.2}, .diameter = 70}, 0.5);
    for (size_t row = 0; row < OA_COVER_CELLS; row++)
        for (size_t column = 0; column < OA_COVER_CELLS; column++)
            integral += cover.share[row][column] * side * side;
    ok(fabs(integral / (OA_PI * (25 * 25 + 35 * 35) / 2) - 1) < 0.01,
       "its integral is the mean area of the circles");
    ok(cover.share[44][19] == 1 && cover.share[19][44] == 0, "and a row is a value of y");
    return done_testing();
}
