/* Reading files of results, for `stats` and `import`. */
#ifndef CLI_READING_H
#define CLI_READING_H

#include "harness/input/reading.h"

/* As oa_read_results, and tells the user what was read and what was left out. */
bool cli_read_results(oa_arena *arena, oa_strings paths, const oa_reading_options *options,
                      oa_reading *reading, oa_error *error);

#endif
