/* The verdict rules, on cases that can be worked out on paper. */
#include <math.h>

#include "reports/paper/verdict.h"
#include "t/tap.h"

enum { RUNS = 30 };

static oa_printed printed(const char *text, oa_print_style style)
{
    oa_printed figure = {NAN, NAN, NAN};
    oa_read_printed(text, style, &figure);
    return figure;
}

static void spans(const char *text, oa_print_style style, double low, double high)
{
    const oa_printed figure = printed(text, style);
    ok(fabs(figure.low - low) <= 1e-12 * fabs(low) &&
           fabs(figure.high - high) <= 1e-12 * fabs(high),
       "%s stands for %g to %g", text, low, high);
}

static oa_reference reference(const char *text, double sd, double optimum)
{
    return (oa_reference){printed(text, (oa_print_style){0}), sd, RUNS, optimum};
}

static void test_printing(void)
{
    const oa_print_style plain = {0};
    oa_printed figure;
    spans("1.50", plain, 1.495, 1.505);
    spans("4.13E+02", plain, 412.5, 413.5);
    spans("-50", (oa_print_style){.decimals = 2}, -50.005, -49.995);
    spans("0", (oa_print_style){.zero_below = 1e-50}, -1e-50, 1e-50);
    spans("0.00E+00", plain, 0, 0);
    spans("1.7", (oa_print_style){.truncated = true}, 1.65, 1.8);
    spans("1.7", (oa_print_style){.truncated = true, .negated = true}, -1.8, -1.65);
    ok(!oa_read_printed("N/A", plain, &figure), "a word is no figure");
    ok(oa_is_unreachable(printed("1.7247", plain), 1.724852), "1.7247 is below 1.724852");
    ok(!oa_is_unreachable(printed("1.72", plain), 1.724852), "1.72 may be 1.724852, rounded");
    ok(!oa_is_unreachable(printed("263.895841", plain), 263.8958434),
       "263.895841 misses by rounding alone");
    ok(!oa_is_unreachable(printed("1.7247", plain), NAN), "without an optimum all is reachable");
}

/* Our runs are 1 to 30: mean 15.5, deviation 8.803. With t(58) = 2.663 at 1%, Welch's test lets the
 * means differ by 2.663 * 8.803 * sqrt(2/30) = 6.05. Eight of our runs beyond the paper's extreme
 * have the chance 0.0023 and seven 0.0053, and 7 * (0.005^(-1/7) - 1) = 7.92. */
static const struct {
    const char *statistic;
    oa_rule *judge;
    const char *text;
    oa_verdict expected;
} cases[] = {
    {"mean", oa_judge_mean, "21.50", OA_MATCH},
    {"mean", oa_judge_mean, "21.60", OA_BETTER},
    {"mean", oa_judge_mean, "9.40", OA_WORSE},
    {"mean", oa_judge_mean, "22", OA_MATCH},
    {"best", oa_judge_best, "7.50", OA_MATCH},
    {"best", oa_judge_best, "8.50", OA_BETTER},
    {"best", oa_judge_best, "-6.80", OA_MATCH},
    {"best", oa_judge_best, "-7.00", OA_WORSE},
    {"worst", oa_judge_worst, "23.50", OA_MATCH},
    {"worst", oa_judge_worst, "22.50", OA_WORSE},
    {"worst", oa_judge_worst, "37.80", OA_MATCH},
    {"worst", oa_judge_worst, "38.00", OA_BETTER},
    {"median", oa_judge_median, "20.50", OA_MATCH},
    {"median", oa_judge_median, "28.50", OA_BETTER},
    {"median", oa_judge_median, "2.50", OA_WORSE},
    {"sd", oa_judge_sd, "12.0", OA_MATCH},
    {"sd", oa_judge_sd, "20.0", OA_BETTER},
    {"sd", oa_judge_sd, "4.0", OA_WORSE},
    {"sd", oa_judge_sd, "0", OA_WORSE},
};

static void test_samples(void)
{
    double ours[RUNS];
    for (size_t i = 0; i < RUNS; i++)
        ours[i] = (double)i + 1;
    for (size_t i = 0; i < OA_COUNT(cases); i++) {
        const oa_reference paper = reference(cases[i].text, NAN, NAN);
        ok(cases[i].judge(&paper, ours, RUNS) == cases[i].expected,
           "runs 1 to 30 against a %s of %s: %s", cases[i].statistic, cases[i].text,
           oa_verdict_names[cases[i].expected]);
        ok(cases[i].judge(&paper, ours, 0) == OA_WORSE, "and worse without a feasible run");
    }
    const oa_reference wide = reference("30.0", 40, NAN), zero = reference("0", 0, 0);
    ok(oa_judge_mean(&wide, ours, RUNS) == OA_MATCH, "a printed deviation is used");
    ok(oa_judge_mean(&zero, (double[]){9e-9, 9e-9}, 2) == OA_MATCH, "9e-9 is at the optimum 0");
    ok(oa_judge_mean(&zero, (double[]){2e-8, 2e-8}, 2) == OA_WORSE, "2e-8 is not");
}

static void test_counts(void)
{
    const oa_reference all = reference("30", NAN, NAN), none = reference("0", NAN, NAN);
    const oa_printed small = printed("0.00001", (oa_print_style){0});
    ok(oa_judge_successes(&all, 23, RUNS) == OA_MATCH, "23 successes of 30 match 30");
    ok(oa_judge_successes(&all, 22, RUNS) == OA_WORSE, "22 are worse");
    ok(oa_judge_successes(&none, 8, RUNS) == OA_BETTER, "8 are better than none");
    ok(oa_judge_p_value(small, 0.04) == OA_MATCH, "two significant p-values match");
    ok(oa_judge_p_value(small, 0.06) == OA_WORSE, "lost significance is worse");
}

int main(void)
{
    test_printing();
    test_samples();
    test_counts();
    return done_testing();
}
