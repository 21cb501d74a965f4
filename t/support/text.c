/* Strings, numbers, suggestions and the arena. */
#include "t/tap.h"

static const char *suggested(oa_arena *arena, const char *typed, const char *names)
{
    const oa_strings list = oa_split(arena, names, ",");
    oa_suggestion suggestion = {.typed = typed};
    for (size_t i = 0; i < list.count; i++)
        oa_suggest(&suggestion, list.items[i]);
    oa_error error;
    oa_error_unknown(&error, "name", &suggestion, "");
    const char *question = strstr(error.message, "did you mean ");
    return question ? oa_split(arena, question + strlen("did you mean "), "?").items[0] : "";
}

static void check_suggestions(oa_arena *arena)
{
    static const char *const cases[][3] = {
        {"gow", "ga,geo,woa,gwo", "\"gwo\""},
        {"population", "f,mutation,pop", "\"pop\""},
        {"CMA_ES", "es,cma-es,bipop-cma-es", "\"cma-es\""},
        {"vessel", "bessel-2,pressure-vessel", "\"pressure-vessel\""},
        {"rao", "rao-1,rao-2,rao-3,aco", "\"rao-1\", \"rao-2\" or \"rao-3\""},
        {"NSGA-II", "nsga2,nsga3,sga", "\"nsga2\" or \"nsga3\""},
        {"sag", "sga,sga", "\"sga\""},
        {"-j", "--runs,--seed", ""},
        {"--name", "--runs,--evals", ""},
        {"--x0", "--runs,--evals", ""},
        {"goa", "ga,woa,geo", ""},
        {"F26", "F2,F6,F16,F25", ""},
        {"table-99", "table-9,table-19,table-29,table-39", ""},
        {"", "de,ga", ""},
    };
    for (size_t i = 0; i < OA_COUNT(cases); i++)
        is_text(suggested(arena, cases[i][0], cases[i][1]), cases[i][2],
                oa_format(arena, "what \"%s\" suggests", cases[i][0]));
}

static bool escapes(void)
{
    jmp_buf escape;
    oa_arena arena = {.escape = &escape};
    if (setjmp(escape))
        return true;
    oa_arena_alloc(&arena, SIZE_MAX / 2, 4);
    return false;
}

int main(void)
{
    oa_arena arena = {0};
    oa_error error;
    double value = 0;
    uint64_t count = 0;

    ok(oa_parse_number("\u22121.5e\u2212002", &value) && value == -0.015, "a Unicode minus");
    ok(!oa_parse_number("1,5", &value) && !oa_parse_number("0x10", &value) &&
           !oa_parse_number("", &value) && !oa_parse_number("1e", &value),
       "half a number is no number");
    ok(oa_parse_count("5e5", "n", 1, 1000000, &count, &error) && count == 500000, "5e5 is a count");
    ok(!oa_parse_count("500.000", "n", 1, 1000000, &count, &error), "500.000 is ambiguous");
    ok(!oa_parse_count("-1", "n", 0, UINT64_MAX, &count, &error), "-1 does not wrap round");
    ok(!oa_parse_count("18446744073709551616", "n", 0, UINT64_MAX, &count, &error),
       "nor does 2^64");
    is_text(oa_number_text(&arena, 0.1), "0.1", "0.1 prints short");
    is_text(oa_number_text(&arena, 0.1 + 0.2), "0.30000000000000004", "0.1 + 0.2 prints in full");
    check_suggestions(&arena);

    int *squares = NULL, sum = 0;
    size_t size = 0;
    for (int i = 1; i <= 1000; i++)
        *OA_APPEND(&arena, squares, size) = i * i;
    for (size_t i = 0; i < size; i++)
        sum += squares[i];
    ok(sum == 1000 * 1001 / 2 * 2001 / 3, "a growing array keeps its items");
    ok(escapes(), "an impossible allocation leaves through the escape");

    oa_arena_free(&arena);
    return done_testing();
}
