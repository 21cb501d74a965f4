/* Prints the account of a reading. */
#include "cli/reading.h"

#include "cli/command.h"

bool cli_read_results(oa_arena *arena, oa_strings paths, const oa_reading_options *options,
                      oa_reading *reading, oa_error *error)
{
    if (!oa_read_results(arena, paths, options, reading, error))
        return false;
    for (size_t i = 0; i < reading->account.count; i++)
        cli_notice("%s", reading->account.items[i]);
    const char *warning = oa_samples_lookalikes(arena, &reading->samples);
    if (warning)
        cli_notice("%s", warning);
    return true;
}
