/* Makes a run begin at a given point. */
#include "engine/gate.h"

/* Nearly every algorithm makes its first member, or its mean, of the first uniform row. */
void oa_plant_start(oa_gate *gate)
{
    oa_run *run = &gate->run;
    oa_refill(run, OA_UNIFORM_ROWS);
    double *shares = run->streams[OA_UNIFORM_ROWS].next;

    gate->start = gate->job->start;
    for (size_t j = 0; j < run->dim; j++) {
        const oa_variable *v = &run->variables[j];
        if (v->upper > v->lower)
            shares[j] = fmin(fmax((gate->start[j] - v->lower) / (v->upper - v->lower), 0x1p-53),
                             1 - 0x1p-53);
    }
}

/* That member misses the start by rounding alone, and is corrected. Where the algorithm begins
 * elsewhere, the start is evaluated before its points, so that the result is never worse. */
void oa_take_start(oa_gate *gate, const oa_population *first)
{
    oa_run *run = &gate->run;
    const double *start = gate->start;
    bool is_planted = first->size > 0;

    gate->start = NULL;
    for (size_t j = 0; j < run->dim && is_planted; j++)
        is_planted = fabs(first->x[j] - start[j]) <=
                     1e-12 * (fabs(run->variables[j].lower) + fabs(run->variables[j].upper));

    const oa_population *holder = is_planted ? first : oa_population_new(run, 1);
    memcpy(holder->x, start, run->dim * sizeof *start);
    if (!is_planted)
        oa_evaluate(run, holder);
}
