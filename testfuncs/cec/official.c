/* Finds and reads the official data files. */
#include "config.h"

#include <errno.h>
#include <locale.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>
#ifdef HAVE_XLOCALE_H
#include <xlocale.h>
#endif

#include "support/hash.h"
#include "testfuncs/cec/data.h"

/* No official file holds more numbers than ten of the largest matrices. */
enum { MOST_NUMBERS = 10 * OA_CEC_MOST_DIM * OA_CEC_MOST_DIM };

static const char *variable(const char *name)
{
    const char *value = getenv(name);
    return value && *value ? value : NULL;
}

/* A folder may hold the files, or a folder for each year. */
static const char *look_inside(oa_arena *arena, const char *named, int year)
{
    const char *const places[] = {oa_format(arena, "%s/cec%d/input_data", named, year),
                                  oa_format(arena, "%s/cec%d", named, year),
                                  oa_format(arena, "%s/input_data", named)};
    for (size_t i = 0; i < OA_COUNT(places); i++)
        if (access(oa_format(arena, "%s/shift_data_1.txt", places[i]), F_OK) == 0)
            return places[i];
    return named;
}

const char *oa_cec_folder(oa_arena *arena, const oa_cec_suite *suite)
{
    const char *named = variable(oa_format(arena, "OPTARENA_CEC%d", suite->year));
    const char *shared = variable("XDG_DATA_HOME"), *home = variable("HOME");
    if (named || !(shared || home))
        return named ? look_inside(arena, named, suite->year) : NULL;

    const char *folder = oa_format(arena, "%s%s/optarena/cec%d", shared ? shared : home,
                                   shared ? "" : "/.local/share", suite->year);
    return access(folder, F_OK) == 0 ? folder : NULL;
}

/* Stops at the first word that is no number. A program that uses the library may have set a locale
 * with a decimal comma. */
static size_t read_numbers(FILE *file, double *numbers)
{
    const locale_t plain = newlocale(LC_ALL_MASK, "C", (locale_t)0);
    const locale_t before = uselocale(plain);
    char word[64];
    size_t count = 0;

    while (count < MOST_NUMBERS && fscanf(file, "%63s", word) == 1 &&
           oa_parse_number(word, &numbers[count]))
        count++;
    uselocale(before);
    if (plain)
        freelocale(plain);
    return count;
}

static bool read_file(const char *path, uint32_t checksum, size_t needed, double *numbers,
                      oa_error *error)
{
    FILE *file = fopen(path, "re");
    if (!file)
        return oa_refuse(error, "cannot read %s: %s", path, strerror(errno));
    const size_t count = read_numbers(file, numbers);
    fclose(file);

    if (count < needed)
        return oa_refuse(error,
                         "%s is cut short or damaged: it starts with %zu numbers, and %zu "
                         "are needed",
                         path, count, needed);
    return oa_hash_reals(0, numbers, count) >> 32 == checksum ||
           oa_refuse(error, "%s is not the official file: it is cut short, or its numbers differ",
                     path);
}

static bool read_files(oa_arena *arena, const char *folder, oa_cec_function function, size_t dim,
                       double *numbers, oa_cec_data *data, oa_error *error)
{
    const oa_cec_definition *definition = oa_cec_define(function);
    const size_t number = function.number;
    const oa_cec_checksums *checksums = &function.suite->checksums[number - 1];
    const size_t count = oa_cec_component_count(definition);
    size_t size = 0;
    while (size + 1 < OA_CEC_MOST_DIMS && function.suite->dims[size] != dim)
        size++;

    /* Each component's shift starts a line of 100 numbers, whatever the dimension. */
    if (!read_file(oa_format(arena, "%s/shift_data_%zu.txt", folder, number), checksums->shifts,
                   count * OA_CEC_MOST_DIM, numbers, error))
        return false;
    for (size_t c = 0; c < count; c++)
        data->shifts[c] = oa_arena_copy(arena, numbers + c * OA_CEC_MOST_DIM, dim, sizeof *numbers);

    if (!read_file(oa_format(arena, "%s/M_%zu_D%zu.txt", folder, number, dim),
                   checksums->matrices[size], count * dim * dim, numbers, error))
        return false;
    for (size_t c = 0; c < count; c++)
        data->matrices[c] =
            oa_arena_copy(arena, numbers + c * dim * dim, dim * dim, sizeof *numbers);

    if (!oa_cec_is_hybrid(definition->components))
        return true;
    if (!read_file(oa_format(arena, "%s/shuffle_data_%zu_D%zu.txt", folder, number, dim),
                   checksums->shuffles[size], count * dim, numbers, error))
        return false;
    for (size_t c = 0; c < count; c++) {
        data->shuffles[c] = OA_NEW(arena, size_t, dim);
        for (size_t j = 0; j < dim; j++)
            data->shuffles[c][j] = (size_t)numbers[c * dim + j] - 1;
    }
    return true;
}

bool oa_cec_read(oa_arena *arena, const char *folder, oa_cec_function function, size_t dim,
                 oa_cec_data *data, oa_error *error)
{
    oa_arena passing = {.escape = arena->escape};
    *data = (oa_cec_data){0};
    const bool done = read_files(arena, folder, function, dim,
                                 OA_NEW(&passing, double, MOST_NUMBERS), data, error);
    oa_arena_free(&passing);
    return done;
}
