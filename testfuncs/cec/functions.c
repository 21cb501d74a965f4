/* The thirty functions of CEC 2017: shift, rotate, add up the parts, and blend the components. */
#include "testfuncs/cec/basics.h"
#include "testfuncs/columns.h"
#include "testfuncs/function.h"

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
            100 * (double)c;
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

static bool setup(oa_problem *problem, oa_params *params, oa_arena *arena, oa_error *error)
{
    if (!oa_cec_setup(problem, *(const size_t *)problem->data, params, arena, error))
        return false;
    problem->evaluate = evaluate;
    problem->scratch_size = 4 * oa_columns_size(problem->dim);
    return true;
}

static const char source[] =
    "N. H. Awad, M. Z. Ali, J. J. Liang, B. Y. Qu and P. N. Suganthan, \"Problem Definitions and "
    "Evaluation Criteria for the CEC 2017 Special Session and Competition on Single Objective "
    "Real-Parameter Numerical Optimization\", 2016";

#define FUNCTION(number, name, remark)                                                          \
    {                                                                                           \
        "cec2017/F" #number, "CEC 2017: " name, source,                                         \
            "Numbered and computed as in the competition's code, from which published results " \
            "come; its report differs in many details.\n" remark,                               \
            .params = oa_cec_params, .setup = setup, .data = &(const size_t)                    \
        {                                                                                       \
            number                                                                              \
        }                                                                                       \
    }

OA_FUNCTIONS(cec2017) = {
    FUNCTION(1, "bent cigar", ""),
    FUNCTION(2, "sum of different powers",
             "The report drops this function and renumbers the rest."),
    FUNCTION(3, "Zakharov", ""),
    FUNCTION(4, "Rosenbrock", ""),
    FUNCTION(5, "Rastrigin", ""),
    FUNCTION(6, "Schaffer's F7", "The code neither scales nor rotates it."),
    FUNCTION(7, "Lunacek's bi-Rastrigin", "The code rotates only the ripples."),
    FUNCTION(8, "non-continuous Rastrigin",
             "The code's rounding has no effect: it is plain Rastrigin."),
    FUNCTION(9, "Levy", "The minimum lies beside the shift vector, not on it."),
    FUNCTION(10, "Schwefel", ""),
    FUNCTION(11, "hybrid 1", ""),
    FUNCTION(12, "hybrid 2", ""),
    FUNCTION(13, "hybrid 3", ""),
    FUNCTION(14, "hybrid 4", "Its Schaffer part reads the first group's variables, not its own."),
    FUNCTION(15, "hybrid 5", ""),
    FUNCTION(16, "hybrid 6", ""),
    FUNCTION(17, "hybrid 7", ""),
    FUNCTION(18, "hybrid 8", ""),
    FUNCTION(19, "hybrid 9", ""),
    FUNCTION(20, "hybrid 10", "Its Schaffer part reads the first groups' variables, not its own."),
    FUNCTION(21, "composition 1", ""),
    FUNCTION(22, "composition 2", ""),
    FUNCTION(23, "composition 3", ""),
    FUNCTION(24, "composition 4", ""),
    FUNCTION(25, "composition 5", ""),
    FUNCTION(26, "composition 6", ""),
    FUNCTION(27, "composition 7", ""),
    FUNCTION(28, "composition 8", ""),
    FUNCTION(29, "composition 9", ""),
    FUNCTION(30, "composition 10", ""),
    {0},
};
