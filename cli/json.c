/* Converts numbers and text to JSON, and prints it. */
#include "cli/json.h"

#include <math.h>

const cli_option cli_format_options[] = {
    {"format", 0, "text|json", "print for people (the default) or for programs"},
    {0},
};

bool cli_wants_json(const cli_call *call, bool *wanted, oa_error *error)
{
    size_t choice;
    if (!cli_choice(call, "format", "text|json", &choice, error))
        return false;
    *wanted = choice == 1;
    return true;
}

json_t *cli_json_number(double value)
{
    if (!isfinite(value))
        return json_string(isnan(value) ? "nan" : value > 0 ? "inf" : "-inf");
    if (value == floor(value) && fabs(value) <= 0x1p53)
        return json_integer((json_int_t)value);
    return json_real(value);
}

json_t *cli_json_numbers(const double *values, size_t count)
{
    json_t *array = json_array();
    for (size_t i = 0; i < count; i++)
        json_array_append_new(array, cli_json_number(values[i]));
    return array;
}

json_t *cli_json_text(const char *text)
{
    json_t *value = text ? json_string(text) : json_null();
    if (value)
        return value;

    oa_arena arena = {0};
    char *ascii = oa_copy_text(&arena, text);
    for (char *c = ascii; *c; c++)
        if ((unsigned char)*c >= 0x80)
            *c = '?';
    value = json_string(ascii);
    oa_arena_free(&arena);
    return value;
}

bool cli_print_json(json_t *value, oa_error *error)
{
    const bool printed = value && json_dumpf(value, stdout, 0) == 0 && putchar('\n') != EOF;
    json_decref(value);
    return printed || oa_fail(error, "cannot write JSON to standard output");
}
