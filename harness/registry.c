/* Builds the tables of records from the list.h of each folder. */
#include "harness/registry.h"

#include "engine/isa.h"
#include "support/arena.h"

#define ALGORITHM(name) extern const oa_algorithm OA_EACH_ISA(, oa_algorithm_##name, );
#define FUNCTIONS(name) extern const oa_problem OA_EACH_ISA(, oa_functions_##name, []);
#define DESIGNS(name) extern const oa_problem oa_designs_##name[];
#include "algorithms/list.h"
#include "engproblems/list.h"
#include "testfuncs/list.h"
#undef ALGORITHM
#undef FUNCTIONS
#undef DESIGNS

#define ALGORITHM(name) {OA_EACH_ISA(&, oa_algorithm_##name, )},
static const oa_algorithm *const algorithms[][OA_ISAS] = {
#include "algorithms/list.h"
};

#define FUNCTIONS(name) {OA_EACH_ISA(, oa_functions_##name, )},
#define DESIGNS(name) {oa_designs_##name, oa_designs_##name, oa_designs_##name},
static const oa_problem *const problem_files[][OA_ISAS] = {
#include "testfuncs/list.h"

#include "engproblems/list.h"
};

const oa_algorithm *oa_algorithm_at(size_t position)
{
    return position < OA_COUNT(algorithms) ? algorithms[position][oa_current_isa()] : NULL;
}

const oa_problem *oa_problem_at(size_t position)
{
    const oa_isa isa = oa_current_isa();
    for (size_t file = 0; file < OA_COUNT(problem_files); file++)
        for (const oa_problem *problem = problem_files[file][isa]; problem->id; problem++)
            if (position-- == 0)
                return problem;
    return NULL;
}
