/* optarena stats: reads the arguments and the files, and hands them to a test. */
#include "cli/stats.h"

#include <unistd.h>

#include "cli/json.h"

#define SEE_HELP "See \"optarena stats --help\"."

static const char input_options[] = "problem algorithm value indicator better decimal labels";

const char *stats_option(const stats_job *job, const char *key)
{
    const size_t i = oa_strings_find(job->keys, key);
    return i < job->keys.count ? job->values.items[i] : NULL;
}

static bool find_name(oa_strings names, const char *name, const char *kind, const char *way_out,
                      size_t *position, oa_error *error)
{
    oa_suggestion suggestion = {.typed = name};
    *position = oa_strings_find(names, name);
    if (*position < names.count)
        return true;
    for (size_t i = 0; i < names.count; i++)
        oa_suggest(&suggestion, names.items[i]);
    return oa_refuse_unknown(error, kind, &suggestion, way_out);
}

static const char *listed(oa_arena *arena, oa_strings names)
{
    enum { SHOWN = 20 };
    oa_text text = oa_text_new(arena);
    for (size_t i = 0; i < names.count && i < SHOWN; i++)
        oa_text_add(&text, "%s%.60s", i ? ", " : "", names.items[i]);
    oa_text_add(&text, "%s", names.count > SHOWN ? " and more" : "");
    return text.chars;
}

bool stats_choice(const stats_job *job, const char *key, const char *choices, size_t *choice)
{
    const char *value = stats_option(job, key);
    *choice = 0;
    return !value ||
           find_name(oa_split(job->arena, choices, "|"), value,
                     oa_format(job->arena, "value of %s", key),
                     oa_format(job->arena, "Give %s=%s.", key, choices), choice, job->error);
}

bool stats_find_column(const stats_job *job, oa_strings names, const char *name, size_t *column)
{
    return find_name(names, name, "column",
                     oa_format(job->arena, "The table has %s.", listed(job->arena, names)), column,
                     job->error);
}

static const stats_test *find_test(const char *name, oa_error *error)
{
    oa_suggestion suggestion = {.typed = name};
    for (const stats_test *test = stats_tests; test->name; test++) {
        if (oa_same(test->name, name))
            return test;
        oa_suggest(&suggestion, test->name);
    }
    oa_error_unknown(error, "test", &suggestion,
                     strncmp(name, "wilcox", 6) == 0
                         ? "Wilcoxon's tests are signed-rank (paired) and rank-sum."
                         : SEE_HELP);
    return NULL;
}

static bool take_option(stats_job *job, const stats_test *test, const char *word)
{
    const int length = (int)strcspn(word, "=");
    const char *key = oa_format(job->arena, "%.*s", length, word);
    const char *known =
        oa_format(job->arena, "%s %s %s", test->options,
                  test->input == STATS_NO_FILE ? "" : input_options, test->paired ? "summary" : "");
    size_t position;
    if (!find_name(oa_split(job->arena, known, " "), key, "option", SEE_HELP, &position,
                   job->error))
        return oa_error_at(job->error, "%s", test->name);
    if (stats_option(job, key))
        return oa_refuse(job->error, "%s= is given twice. Keep one.", key);
    *OA_APPEND(job->arena, job->keys.items, job->keys.count) = key;
    *OA_APPEND(job->arena, job->values.items, job->values.count) = word + length + 1;
    return true;
}

/* A file's name may hold "=" too. */
static bool is_option(const char *word)
{
    return word[strcspn(word, "=/.")] == '=' && access(word, F_OK) != 0;
}

static bool read_files(const stats_job *job, oa_strings files, oa_samples *samples)
{
    /* Among several files, problem= only selects. */
    const oa_sample_options options = {
        .algorithm = stats_option(job, "algorithm"),
        .problem = files.count == 1 ? stats_option(job, "problem") : NULL,
        .value = stats_option(job, "value"),
        .indicator = stats_option(job, "indicator"),
        .better = stats_option(job, "better"),
        .decimal = stats_option(job, "decimal"),
        .labels = stats_option(job, "labels"),
    };
    for (size_t i = 0; i < files.count; i++)
        if (!oa_samples_read(job->arena, files.items[i], &options, samples, job->error))
            return false;
    return oa_samples_finish(job->arena, samples, job->error);
}

/* Narrows `names` to those of a= and b=, which may be left out where there is no choice. */
static bool choose_columns(const stats_job *job, size_t wanted, oa_strings *names)
{
    const char *given[] = {stats_option(job, "a"), stats_option(job, "b")};
    size_t columns[] = {0, 1};
    const char **chosen = OA_NEW(job->arena, const char *, 2);

    for (size_t i = 0; i < wanted && i < OA_COUNT(given); i++) {
        if (given[i] && !stats_find_column(job, *names, given[i], &columns[i]))
            return false;
        if (!given[i] && names->count > wanted)
            return oa_refuse(job->error, "choose %s. The table has %s.",
                             wanted == 1 ? "a column with a=NAME"
                                         : "two columns with a=NAME b=NAME",
                             listed(job->arena, *names));
    }
    if (wanted == 2 && !given[0] != !given[1])
        columns[given[0] != NULL] = 1 - columns[given[0] == NULL];
    chosen[0] = names->items[columns[0]];
    chosen[1] = wanted == 2 ? names->items[columns[1]] : NULL;
    *names = (oa_strings){chosen, wanted};
    return wanted == 1 || columns[0] != columns[1] ||
           oa_refuse(job->error, "a and b both name %s. Choose two columns.", chosen[0]);
}

static bool load(stats_job *job, const stats_test *test, oa_strings files)
{
    static const char *standard_input[] = {"-"};
    if (test->input == STATS_NO_FILE)
        return files.count == 0 || oa_refuse(job->error, "%s takes no file, but got \"%s\". %s",
                                             test->name, files.items[0], SEE_HELP);
    if (files.count == 0 && isatty(STDIN_FILENO))
        return oa_refuse(job->error, "%s needs a file of results. %s", test->name, SEE_HELP);

    oa_samples samples = {0};
    size_t summary;
    if (!stats_choice(job, "summary", "mean|median", &summary) ||
        !read_files(job, files.count ? files : (oa_strings){standard_input, 1}, &samples))
        return false;

    const char *warning = oa_samples_lookalikes(job->arena, &samples);
    if (warning)
        cli_notice("%s", warning);

    oa_strings names = oa_sample_algorithms(job->arena, &samples);
    if (names.count < 2 && test->input != STATS_ONE)
        return oa_refuse(job->error, "%s needs two or more algorithms, but %s has only %s.",
                         test->name, samples.items->path, listed(job->arena, names));
    const oa_grid_options options = {stats_option(job, "problem"), test->paired, summary == 1};
    if ((test->input != STATS_ALL &&
         !choose_columns(job, test->input == STATS_ONE ? 1 : 2, &names)) ||
        !oa_grid_from_samples(job->arena, &samples, names, &options, &job->grid, job->error))
        return false;

    if (job->grid.summarised)
        cli_notice("each problem counts once, by the %s of its runs", summary ? "median" : "mean");
    if (job->grid.infeasible > 0)
        cli_notice("infeasible runs count as infinitely bad: %zu", job->grid.infeasible);
    if (samples.higher_is_better)
        cli_notice("higher is better, so the test is on the negated values");
    return true;
}

static bool run(cli_call *call, oa_error *error)
{
    const stats_test *test = find_test(call->operands.items[0], error);
    stats_job job = {.arena = call->arena, .error = error};
    oa_strings files = {0};
    bool json;
    if (!test || !cli_wants_json(call, &json, error))
        return false;

    for (size_t i = 1; i < call->operands.count; i++) {
        const char *word = call->operands.items[i];
        if (!is_option(word))
            *OA_APPEND(call->arena, files.items, files.count) = word;
        else if (!take_option(&job, test, word))
            return false;
    }
    if (!load(&job, test, files) || !test->run(&job))
        return false;
    if (json)
        return stats_print_json(&job);
    stats_print_text(&job, test);
    return true;
}

CLI_COMMAND(stats) = {
    .name = "stats",
    .operands = "TEST [FILE...] [KEY=VALUE...]",
    .summary = "Run a statistical test on a table of results",
    .details =
        "Tests and their options; the first value shown is the default:\n"
        "  friedman           ties=corrected|uncorrected   with Iman-Davenport\n"
        "  holm               control=NAME                 default: the best ranked\n"
        "  nemenyi            alpha=0.05                   the critical difference\n"
        "  pairwise-ranks                                  with Holm, Shaffer and Nemenyi\n"
        "  pairwise-signed-rank                            with Holm\n"
        "  quade\n"
        "  aligned-ranks\n"
        "  signed-rank        a=NAME b=NAME method=auto|exact|normal continuity=yes|no\n"
        "  rank-sum           a=NAME b=NAME method=auto|exact|normal continuity=yes|no\n"
        "  a12                a=NAME b=NAME                Vargha-Delaney effect size\n"
        "  kruskal-wallis\n"
        "  tukey-kramer       alpha=0.05                   on the pooled ranks\n"
        "  shapiro-wilk       a=NAME\n"
        "  welch              a=NAME b=NAME\n"
        "  student            a=NAME b=NAME\n"
        "  studentized-range  k=N df=inf alpha=0.05        a quantile; takes no file\n\n"
        "A FILE is a wide table (a column for each algorithm), a long one (algorithm,\n"
        "problem, run, value) or a CEC matrix; \"-\" or none is standard input. To read it:\n"
        "  problem=NAME         take the runs on this problem only\n"
        "  summary=mean|median  what stands for a problem's runs in a paired test\n"
        "  better=lower|higher\n"
        "  value=COLUMN         the column of results in a long table\n"
        "  indicator=NAME       the rows to take from a long table\n"
        "  algorithm=NAME       for a file that names none\n"
        "  decimal=point|comma  where the file leaves it open\n"
        "  labels=yes|no        whether a wide table's first column labels its rows",
    .example = "optarena stats friedman results.csv\n"
               "optarena stats rank-sum runs.csv a=de b=pso problem=sphere --format json",
    .least_operands = 1,
    .most_operands = SIZE_MAX,
    .options = {cli_format_options},
    .run = run,
};
