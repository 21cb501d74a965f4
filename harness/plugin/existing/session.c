/* Takes an existing file's points in whatever shape they come. */
#include "harness/plugin/existing/session.h"

static void prepare(oa_run *run)
{
    oa_session *self = (oa_session *)run;
    self->plain = oa_plain_gate_new(run, self->terms.scaled);
}

void oa_session_open(oa_session *session, const oa_job *job, oa_session_terms terms)
{
    session->terms = terms;
    oa_gate_open(&session->gate, job, &session->error);
    oa_gate_step(&session->gate, prepare);
}

static void find_points(oa_session *self, size_t dim)
{
    const size_t outer = self->outer, inner = self->inner;
    const bool is_vector = outer == 1 || inner == 1;
    oa_run *run = &self->gate.run;

    self->points = (oa_plain_points){self->points.numbers, 1, dim, 1};
    if (is_vector && outer * inner == dim)
        return;
    if (outer * inner == 0 || (outer != dim && inner != dim))
        oa_give_up(run, "it gave the objective %zu numbers, but a point has %zu", outer * inner,
                   dim);
    if (outer != inner)
        self->terms.layout = inner == dim ? OA_BY_POINT : OA_BY_VARIABLE;
    if (self->terms.layout == OA_LAYOUT_UNKNOWN)
        oa_give_up(run, "it gave the objective a square matrix; say with points=rows or "
                        "points=columns where the points are");
    if (self->terms.layout == OA_BY_POINT)
        self->points.count = outer;
    else
        self->points = (oa_plain_points){self->points.numbers, inner, 1, inner};
}

static void evaluate(oa_run *run)
{
    oa_session *self = (oa_session *)run;
    find_points(self, run->dim);

    const double past_first = (double)(run->spent.evals + self->points.count) - self->terms.first;
    const uint64_t iteration = (uint64_t)ceil(fmax(past_first, 0) / self->terms.each);
    run->spent.iterations = run->budget.iterations && iteration > run->budget.iterations
                                ? run->budget.iterations
                                : iteration;
    oa_plain_evaluate(run, &self->plain, self->points, self->values);
}

long oa_session_evaluate(oa_session *session, const double *numbers, size_t outer, size_t inner,
                         double *values)
{
    session->points.numbers = numbers;
    session->outer = outer;
    session->inner = inner;
    session->values = values;
    if (session->gate.run.stopped || !oa_gate_step(&session->gate, evaluate) ||
        session->gate.run.stopped)
        return 0;
    return (long)session->points.count * (session->points.coordinate_step > 1 ? -1 : 1);
}

oa_session_state oa_session_status(const oa_session *session)
{
    return (oa_session_state){session->gate.run.spent.evals, session->gate.run.stopped,
                              session->gate.failed, session->terms.layout};
}
