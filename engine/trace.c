/* The best point of a run and the trace of its improvements. */
#include "engine/gate.h"

/* Checkpoints are a twelfth apart, but no more than a hundredth of the budget. The trace keeps the
 * last improvement before each, so it is exact there and stays short. */
static uint64_t next_checkpoint(uint64_t checkpoint, uint64_t budget)
{
    uint64_t gap = checkpoint / 12;
    if (budget != 0 && gap > budget / 100)
        gap = budget / 100;
    return checkpoint + (gap > 0 ? gap : 1);
}

void oa_record_best(oa_gate *gate, const double *x, double value, double violation, oa_budget spent)
{
    oa_result *result = &gate->result;
    result->best = value;
    result->violation = violation;
    result->feasible = violation <= gate->job->handling.tolerance;
    result->best_at = spent;
    memcpy(result->x, x, result->dim * sizeof *x);
    gate->ranked_violation = result->feasible ? 0 : violation;

    if (spent.evals == 0)
        return;
    if (spent.evals > gate->checkpoint) {
        while (spent.evals > gate->checkpoint)
            gate->checkpoint = next_checkpoint(gate->checkpoint, gate->run.budget.evals);
        (void)OA_APPEND(&gate->arena, result->trace, result->trace_length);
    }
    result->trace[result->trace_length - 1] =
        (oa_trace_point){(double)spent.evals, value, gate->ranked_violation};
    if (gate->run.objectives > 1)
        return;
    oa_keep_milestone(&gate->arena, &gate->keeper, result->trace[result->trace_length - 1], result);
    gate->solved = gate->job->stop_error > 0 && result->feasible &&
                   value - gate->keeper.optimum <= gate->job->stop_error;
}
