/* Turns a problem into a weighted sum, or its constraints into yes or no. */
#include "engine/wrappers.h"

const oa_param oa_wrapper_params[] = {
    OA_LIST("weights", "minimise the sum of the objectives with these weights"),
    OA_CHOICE("boolean", "no|yes", "constraints say only whether they are met (0) or not (1)"),
    {0},
};

/* The inner objectives of this many points lie behind the inner problem's scratch. */
enum { AT_ONCE = 64 };

typedef struct {
    oa_problem inner;
    const double *weights; /* or NULL */
    bool boolean;
} wrapping;

static size_t inner_scratch(const oa_problem *inner)
{
    return (inner->scratch_size + 63) / 64 * 64;
}

static void aggregate(const wrapping *self, const oa_batch *batch)
{
    const oa_problem *inner = &self->inner;
    for (size_t first = 0; first < batch->count; first += AT_ONCE) {
        oa_batch part = *batch;
        part.x += first * batch->stride;
        part.count = batch->count - first < AT_ONCE ? batch->count - first : AT_ONCE;
        part.f = (double *)((char *)batch->scratch + inner_scratch(inner));
        part.g = batch->g ? batch->g + first * oa_constraint_count(inner) : NULL;
        oa_compute(inner, &part);
        for (size_t i = 0; i < part.count; i++) {
            double sum = 0;
            for (size_t m = 0; m < inner->objectives; m++)
                sum += self->weights[m] * part.f[i * inner->objectives + m];
            batch->f[first + i] = sum;
        }
    }
}

static void evaluate(const oa_problem *problem, const oa_batch *batch)
{
    const wrapping *self = problem->data;
    const size_t constraints = oa_constraint_count(problem);

    if (self->weights && batch->f)
        aggregate(self, batch);
    else
        oa_compute(&self->inner, batch);
    for (size_t i = 0; self->boolean && batch->g && i < batch->count; i++) {
        double *g = batch->g + i * constraints;
        for (size_t k = 0; k < constraints; k++)
            g[k] = !isfinite(g[k]) || oa_excess(&self->inner, g, k) > 0;
    }
}

oa_spec oa_take_wrapper_settings(oa_arena *arena, const oa_param *declared, oa_spec *spec)
{
    const oa_strings all = spec->settings;
    oa_spec taken = {.id = spec->id};

    spec->settings = (oa_strings){0};
    for (size_t i = 0; i < all.count; i++) {
        const char *name = oa_format(arena, "%.*s", (int)strcspn(all.items[i], "= "), all.items[i]);
        const bool wraps =
            oa_param_position(oa_wrapper_params, name) < oa_param_count(oa_wrapper_params) &&
            oa_param_position(declared, name) == oa_param_count(declared);
        oa_strings *to = wraps ? &taken.settings : &spec->settings;
        *OA_APPEND(arena, to->items, to->count) = all.items[i];
    }
    return taken;
}

static void become_a_sum(oa_problem *problem)
{
    static const char *const names[] = {"weighted sum"};
    problem->scratch_size = inner_scratch(problem) + AT_ONCE * problem->objectives * sizeof(double);
    problem->objectives = 1;
    problem->objective_names = names;
    problem->has_best = false;
    problem->best_x = problem->front = problem->reference = NULL;
    problem->front_size = 0;
}

bool oa_wrap_problem(oa_arena *arena, oa_problem *problem, oa_spec settings, oa_error *error)
{
    oa_params params;
    if (!oa_read_params(arena, oa_wrapper_params, settings, &params, error))
        return false;

    const wrapping self = {*problem, oa_params_list(&params, "weights"),
                           oa_params_get(&params, "boolean") != 0};
    if (!self.weights && !self.boolean)
        return true;
    if (self.weights && oa_params_get(&params, "weights") != (double)problem->objectives)
        return oa_refuse(error, "%s: give one weight for each of its %zu objectives, such as %s",
                         settings.id, problem->objectives,
                         problem->objectives == 1 ? "weights=-1" : "weights=0.7/0.3");
    if (self.boolean && oa_constraint_count(problem) == 0)
        return oa_refuse(error, "%s has no constraints; leave out boolean=yes", settings.id);

    if (self.weights)
        become_a_sum(problem);
    if (self.boolean) {
        problem->inequalities += problem->equalities;
        problem->equalities = 0;
    }
    problem->id = oa_short_spec(arena, problem->id, &params);
    problem->evaluate = evaluate;
    problem->data = oa_arena_copy(arena, &self, 1, sizeof self);
    return true;
}
