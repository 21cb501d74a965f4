/* libFuzzer's entry to the parsers. OPTARENA_FUZZ picks one: specs, studies, tables or protocol. */
#include <stdio.h>
#include <stdlib.h>

#include "harness/catalogue.h"
#include "harness/input/samples.h"
#include "harness/input/textfile.h"
#include "harness/plugin/channel.h"
#include "harness/plugin/description.h"
#include "harness/study/plan.h"

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size);

static bool is_small(const oa_method *method)
{
    for (size_t i = 0; i < oa_param_count(method->params.declared); i++)
        if (method->params.declared[i].kind == OA_PARAM_WHOLE && method->params.values[i] > 200)
            return false;
    return true;
}

/* What has been accepted must also run. */
static void try_out(oa_arena *arena, const oa_method *method, const oa_problem *problem,
                    oa_error *error)
{
    const oa_job job = {method, problem, {.evals = 150, .constraint_evals = 150}, .seed = 1};
    oa_result result;
    if (is_small(method) && problem->dim <= 30 && problem->objectives <= 10 &&
        oa_check_pairing(method, problem, error) && !oa_execute(arena, &job, &result, error)) {
        fprintf(stderr, "%s\n", error->message);
        abort();
    }
}

/* Plug-ins are not enabled here, so no input can name a program to run. */
static void specs(oa_arena *arena, char *text, oa_error *error)
{
    oa_handling handling;
    const oa_method *method = oa_find_method(arena, text, error);
    const oa_problem *problem = method ? NULL : oa_find_problem(arena, text, error);
    if (method) {
        const bool several = method->algorithm->traits & OA_MULTI_OBJECTIVE;
        try_out(arena, method,
                oa_find_problem(arena, several ? "uf1:dim=5" : "tension-spring", error), error);
    }
    if (problem)
        try_out(arena, oa_find_method(arena, "random", error), problem, error);
    oa_parse_handling(arena, text, &handling, error);
}

static void studies(oa_arena *arena, char *text, oa_error *error)
{
    oa_ini ini;
    oa_request request;
    if (oa_ini_parse(arena, "study.ini", text, &ini, error) &&
        oa_read_study(arena, &ini, &request, error))
        oa_plan_add(arena, &(oa_plan){0}, "", &request, error);
}

static void tables(oa_arena *arena, char *text, oa_error *error)
{
    oa_sheet sheet;
    oa_samples samples = {0};
    oa_sheet_parse(arena, "table.csv", text, OA_SHEET_STRICT, &sheet, error);
    if (oa_sheet_parse(arena, "DE_5_30.txt", text, OA_SHEET_ANY, &sheet, error) &&
        oa_samples_from_sheet(arena, sheet, &(oa_sample_options){0}, &samples, error))
        oa_samples_finish(arena, &samples, error);
}

static void evaluate_nothing(const oa_problem *problem, const oa_batch *batch)
{
    (void)problem, (void)batch;
}

static void protocol(oa_arena *arena, char *text, oa_error *error)
{
    oa_description description = {0};
    oa_problem problem = {.id = "program", .evaluate = evaluate_nothing};
    double point[3];

    for (const char *line; (line = oa_next_line(&text));) {
        const char *rest = oa_after_word(line, "evaluate");
        while (rest && oa_take_numbers(&rest, point, OA_COUNT(point)) == OA_COUNT(point))
            ;
        if (!rest && !oa_read_description(arena, line, &description, error))
            return;
    }
    const oa_problem *made = oa_apply_description(arena, &description, &problem, error)
                                 ? oa_make_problem(arena, &problem, (oa_spec){"program"}, error)
                                 : NULL;
    if (made)
        try_out(arena, oa_find_method(arena, "random", error), made, error);
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    static const struct {
        const char *name;
        void (*parse)(oa_arena *arena, char *text, oa_error *error);
    } targets[] = {
        {"specs", specs}, {"studies", studies}, {"tables", tables}, {"protocol", protocol}};
    const char *wanted = getenv("OPTARENA_FUZZ");
    oa_arena arena = {0};
    oa_error error;
    char *text;

    for (size_t i = 0; i < OA_COUNT(targets); i++)
        if ((!wanted || oa_same(wanted, targets[i].name)) &&
            oa_textfile_decode(&arena, "input", bytes, size, &text, &error))
            targets[i].parse(&arena, text, &error);
    oa_arena_free(&arena);
    return 0;
}
