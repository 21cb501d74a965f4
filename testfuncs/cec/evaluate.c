/* Evaluates a function of any CEC suite: shift, rotate, add up the parts, and blend the components.
 */
#include "testfuncs/cec/evaluate.h"

#include "testfuncs/cec/basics.h"
#include "testfuncs/columns.h"

/* Also gives the squared distance from the component's shift. `work` holds 3 dim lanes. */
static oa_vec component_value(const oa_cec_packed_component *component, const oa_vec *x, size_t dim,
                              oa_vec *work, oa_vec *distance)
{
    oa_vec *shifted = work, *rows = work + dim, squares = {0}, value = {0};
    for (size_t j = 0; j < dim; j++) {
        shifted[j] = x[j] - component->shift[j];
        squares += shifted[j] * shifted[j];
    }
    *distance = squares;

    const oa_cec_entry *entry = component->entries;
    for (size_t i = 0; i < component->row_count; i++) {
        oa_vec sum = {0};
        for (; entry < component->entries + component->row_ends[i]; entry++)
            sum += entry->factor * shifted[entry->column];
        rows[i] = sum;
    }
    for (size_t p = 0; p < component->part_count; p++)
        value += oa_cec_part_value(&component->parts[p], rows);
    return value;
}

static oa_vec function_value(const oa_cec_packed *function, const oa_vec *x, size_t dim,
                             oa_vec *work)
{
    oa_vec distance, weighted = {0}, weights = {0}, plain = {0};
    if (function->count == 1)
        return component_value(function->components, x, dim, work, &distance) + function->bias;

    for (size_t c = 0; c < function->count; c++) {
        const oa_cec_packed_component *component = &function->components[c];
        const oa_vec value =
            component->lambda * component_value(component, x, dim, work, &distance) +
            component->offset;
        const double reach = 2 * (double)dim * oa_square(component->sigma);
        const oa_vec weight =
            oa_select(distance == 0, oa_all(1e99), oa_exp(-distance / reach) / oa_sqrt(distance));
        weighted += weight * value;
        weights += weight;
        plain += value;
    }
    /* Far outside the box every weight is 0, and they count alike. */
    return oa_select(weights == 0, plain / (double)function->count, weighted / weights) +
           function->bias;
}

static void evaluate(const oa_problem *problem, const oa_batch *batch)
{
    oa_vec *x = batch->scratch, *work = x + oa_stride(problem->dim);
    for (size_t first = 0; first < batch->count; first += OA_WIDTH) {
        const size_t count = oa_take_columns(batch, first, problem->dim, x);
        oa_put_lanes(batch->f + first, 1, function_value(problem->data, x, problem->dim, work),
                     count);
    }
}

bool oa_cec_function_setup(oa_problem *problem, oa_params *params, oa_arena *arena, oa_error *error)
{
    if (!oa_cec_setup(problem, *(const oa_cec_function *)problem->data, params, arena, error))
        return false;
    problem->evaluate = evaluate;
    problem->scratch_size = 4 * oa_columns_size(problem->dim);
    return true;
}
