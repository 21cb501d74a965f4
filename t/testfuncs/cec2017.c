/* CEC 2017 against values of the official code. Most of this needs the official data. */
#include "harness/input/sheet.h"
#include "t/engine.h"
#include "testfuncs/cec/data.h"

static double relative_error(const oa_sheet_row *row)
{
    oa_arena arena = {0};
    const oa_strings words = oa_split(&arena, row->cells[2], " ");
    double *x = OA_NEW(&arena, double, words.count);
    for (size_t j = 0; j < words.count; j++)
        x[j] = strtod(words.items[j], NULL);

    const oa_problem *problem =
        problem_of(&arena, oa_format(&arena, "cec2017/F%s:dim=%s", row->cells[0], row->cells[1]));
    const double error = fabs(value_at(&arena, problem, x) / strtod(row->cells[3], NULL) - 1);
    oa_arena_free(&arena);
    return isnan(error) ? INFINITY : error;
}

static void test_reference_values(oa_arena *arena)
{
    double worst[OA_CEC_FUNCTIONS + 1] = {0};
    oa_sheet sheet;
    oa_error error;

    require(oa_sheet_read(arena, source_path(arena, "t/data/cec2017-values.csv"), OA_SHEET_STRICT,
                          &sheet, &error),
            &error);
    ok(sheet.count == 241, "there are 240 reference values");
    for (size_t i = 1; i < sheet.count; i++) {
        double *of_function = &worst[strtoul(sheet.rows[i].cells[0], NULL, 10)];
        *of_function = fmax(*of_function, relative_error(&sheet.rows[i]));
    }
    for (size_t k = 1; k <= OA_CEC_FUNCTIONS; k++)
        near(worst[k], 0, 1e-12, "F%zu equals the official code in 10 to 100 dimensions (%.1e)", k,
             worst[k]);
}

static bool minima_hold(oa_arena *arena, const char *parameters, size_t first, size_t last)
{
    bool hold = true;
    for (size_t k = first; k <= last; k++) {
        const oa_problem *problem =
            problem_of(arena, oa_format(arena, "cec2017/F%zu:%s", k, parameters));
        hold = hold && fabs(value_at(arena, problem, problem->best_x) - 100 * (double)k) < 1e-9;
    }
    return hold;
}

static void test_instances(oa_arena *arena)
{
    const oa_problem *one = problem_of(arena, "cec2017/F5:instance=1");
    const double *o = one->best_x;
    ok(minima_hold(arena, "instance=2:dim=50", 1, 30), "seeded instances have the minima 100 k");
    ok(problem_of(arena, "cec2017/F5:instance=2")->best_x[0] != o[0],
       "another instance has another optimum");

    /* Near its optimum Rastrigin is (1 + 20 pi^2) |z|^2, and a rotation keeps lengths. */
    double *x = oa_arena_copy(arena, o, one->dim, sizeof *x);
    x[0] += 3e-3, x[17] -= 4e-3;
    near((value_at(arena, one, x) - 500) / ((1 + 20 * OA_PI * OA_PI) * oa_square(0.0512 * 5e-3)), 1,
         1e-5, "an instance's matrix is a rotation");
}

int main(void)
{
    oa_arena arena = {0};
    test_instances(&arena);
    if (oa_cec_folder(&arena)) {
        test_reference_values(&arena);
        ok(minima_hold(&arena, "dim=2", 1, 10) && minima_hold(&arena, "dim=2", 21, 28),
           "the functions that exist in two dimensions have the minima 100 k");
    } else {
        skip("the values of the official code", "no CEC 2017 data; see make cec2017-data");
    }
    oa_arena_free(&arena);
    return done_testing();
}
