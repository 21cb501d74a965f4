/* The result of a run with several objectives: its front. */
#include "engine/gate.h"

enum { GATE_ARCHIVE = 100 };

void oa_answer_with(oa_run *run, const oa_population *members)
{
    oa_gate_of(run)->answer = members;
}

void oa_watch_front(oa_gate *gate, const oa_population *evaluated)
{
    oa_run *run = &gate->run;
    gate->archive = gate->archive ? gate->archive : oa_archive_new(run);
    for (size_t i = 0; i < evaluated->size; i++)
        if (evaluated->scores[i].feasible && oa_archive_offer(run, gate->archive, evaluated, i))
            oa_archive_thin(run, gate->archive, GATE_ARCHIVE);
}

/* The answer's values are not trusted: each design is decoded and evaluated again. */
static oa_archive *verified(oa_gate *gate, const oa_population *answer)
{
    oa_run *run = &gate->run;
    oa_archive *front = oa_archive_new(run);
    const oa_population *one = oa_population_new(run, 1);

    one->scores[0] = (oa_score){0, 0, true};
    for (size_t i = 0; i < answer->size; i++) {
        if (!answer->scores[i].feasible)
            continue;
        memcpy(one->x, oa_gate_compute(gate, oa_coords(oa_row(answer, i)), 1, true),
               run->dim * sizeof *one->x);
        bool sound = !gate->g || oa_measure_violation(gate->job->problem, gate->g).largest <=
                                     gate->job->handling.tolerance;
        for (size_t m = 0; m < run->objectives; m++) {
            one->f[m] = gate->f[m];
            sound = sound && isfinite(gate->f[m]);
        }
        if (sound && gate->job->keeps_dominated)
            oa_archive_add(run, front, one, 0);
        else if (sound)
            oa_archive_offer(run, front, one, 0);
    }
    return front;
}

void oa_settle_front(oa_gate *gate)
{
    const oa_run *run = &gate->run;
    const oa_population none = {0};
    const oa_archive *front = verified(gate, gate->answer    ? gate->answer
                                             : gate->archive ? &gate->archive->members
                                                             : &none);
    const size_t width = run->objectives + run->dim;
    oa_result *result = &gate->result;

    result->front_size = front->members.size;
    result->front = OA_NEW(&gate->arena, double, result->front_size *width);
    for (size_t k = 0; k < result->front_size; k++) {
        double *design = result->front + k * width;
        memcpy(design, oa_objectives(&front->members, front->sorted[k]),
               run->objectives * sizeof *design);
        memcpy(design + run->objectives, oa_row(&front->members, front->sorted[k]),
               run->dim * sizeof *design);
    }
    result->trace_length = 0; /* it followed the first objective alone */
}
