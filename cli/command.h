/* What a subcommand is, and how its arguments are read. */
#ifndef CLI_COMMAND_H
#define CLI_COMMAND_H

#include <stdio.h>

#include "support/text.h"

/* A list of options ends with {0}. */
typedef struct {
    const char *name;  /* without the dashes */
    char letter;       /* or 0 */
    const char *value; /* what the help calls its value; NULL for a flag */
    const char *help;
    bool repeats; /* its values are then joined by commas */
} cli_option;

typedef struct cli_call cli_call;

typedef struct {
    const char *name;
    const char *operands; /* as the usage line shows them */
    const char *summary;  /* one line */
    const char *details;  /* lines of at most 80 columns, or NULL */
    const char *example;  /* one command a line */
    size_t least_operands, most_operands;
    const cli_option *options[4]; /* lists, so that commands can share them */
    bool runs_plugins;            /* its help says so; for any other command none is loaded */
    bool (*run)(cli_call *call, oa_error *error);
} cli_command;

struct cli_call {
    oa_arena *arena; /* freed when the command ends */
    const cli_command *command;
    const char *line; /* the whole command, quoted for a shell */
    oa_strings operands;
    oa_strings names, values; /* of the options given */
};

/* Defines the command that cli/commands.h lists under this name. */
#define CLI_COMMAND(name) const cli_command cli_##name

/* `words` starts with the command's name. */
bool cli_parse(cli_call *call, oa_strings words, oa_error *error);
void cli_print_help(const cli_command *command, FILE *out);
void cli_print_common_options(FILE *out);

/* The option's value, "" for a flag, or NULL when it was not given. */
const char *cli_value(const cli_call *call, const char *name);

/* Leaves `count` as it is when the option was not given. */
bool cli_count(const cli_call *call, const char *name, uint64_t least, uint64_t most,
               uint64_t *count, oa_error *error);

/* The position of the option's value among `choices`, such as "csv|ioh"; 0 when not given. */
bool cli_choice(const cli_call *call, const char *name, const char *choices, size_t *choice,
                oa_error *error);

/* Prints "optarena: ..." and a new line to standard error. */
void cli_notice(const char *format, ...) OA_PRINTF(1, 2);

#endif
