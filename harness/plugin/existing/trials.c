/* One trial. */
#include "harness/plugin/existing/trials.h"

#include "harness/plugin/existing/session_bytes.h"

enum { TRIAL_SEED = 1, MOST_POPULATIONS = 8 /* in an iteration */ };

size_t oa_trial_dim(const oa_existing *file)
{
    return file->pop % 7 == 0 ? 11 : 7;
}

uint64_t oa_trial_cap(const oa_existing *file, uint64_t length)
{
    return MOST_POPULATIONS * length * (oa_length_role(file) == OA_ROLE_EVALS ? 1 : file->pop);
}

bool oa_try(oa_tester *tester, const oa_job *job, oa_course course, uint64_t length, uint64_t cap,
            oa_error *error)
{
    const oa_job trial = {NULL, job->problem, {.evals = cap}, job->handling, TRIAL_SEED};
    course.schedule = (oa_pace){.each = 1, .fixed = length};
    const bool done = oa_call_existing(tester->file, tester->host, tester->arena, &trial, course,
                                       &tester->last, error);
    tester->was_cut = tester->last.result.spent.evals == cap;
    return done;
}

double oa_count_evals(oa_tester *tester, size_t dim, uint64_t pop, uint64_t length, uint64_t cap,
                      oa_error *error)
{
    const oa_job job = {.problem = oa_trial_problem(tester->arena, dim, false)};
    oa_course course = oa_course_for(tester->file, job.problem);
    course.pop = pop;
    return oa_try(tester, &job, course, length, cap, error)
               ? (double)tester->last.result.spent.evals
               : NAN;
}
