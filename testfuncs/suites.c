/* The members of each suite. */
#include "testfuncs/suites.h"

#include "engine/sources.h"

static const oa_suite_member rao25[] = {
    {"F1", "sphere"},
    {"F2", "sum-squares"},
    {"F3", "beale"},
    {"F4", "easom"},
    {"F5", "matyas"},
    {"F6", "colville"},
    {"F7", "trid:dim=6"},
    {"F8", "trid:dim=10"},
    {"F9", "zakharov:dim=10"},
    {"F10", "schwefel-1.2.rao"},
    {"F11", "rosenbrock"},
    {"F12", "dixon-price"},
    {"F13", "branin"},
    {"F14", "bohachevsky-1"},
    {"F15", "bohachevsky-2"},
    {"F16", "bohachevsky-3"},
    {"F17", "booth"},
    {"F18", "michalewicz:dim=2"},
    {"F19", "michalewicz:dim=5"},
    {"F20", "goldstein-price"},
    {"F21", "perm"},
    {"F22", "ackley"},
    {"F23", "foxholes"},
    {"F24", "hartmann-3"},
    {"F25", "penalized-2"},
    {0},
};

static const oa_suite_member sga5[] = {
    {"F1", "sphere:dim=5"},
    {"F2", "schaffer"},
    {"F3", "griewank:dim=50"},
    {"F4", "rastrigin:dim=50"},
    {"F5", "rosenbrock:dim=50:lower=-50:upper=50"},
    {0},
};

static const oa_suite_member geo33[] = {
    {"F1", "beale"},
    {"F2", "matyas"},
    {"F3", "three-hump-camel"},
    {"F4", "exponential"},
    {"F5", "ridge"},
    {"F6", "sphere"},
    {"F7", "step.geo"},
    {"F8", "drop-wave"},
    {"F9", "egg-holder"},
    {"F10", "himmelblau"},
    {"F11", "levy-13"},
    {"F12", "ackley"},
    {"F13", "griewank.shifted"},
    {"F14", "happy-cat"},
    {"F15", "michalewicz"},
    {"F16", "penalized-1"},
    {"F17", "penalized-2"},
    {"F18", "periodic"},
    {"F19", "qing"},
    {"F20", "rastrigin"},
    {"F21", "rosenbrock:lower=-5:upper=10"},
    {"F22", "salomon"},
    {"F23", "yang-4"},
    {"F24", "cec2017/F21"},
    {"F25", "cec2017/F22"},
    {"F26", "cec2017/F23"},
    {"F27", "cec2017/F24"},
    {"F28", "cec2017/F25"},
    {"F29", "cec2017/F26"},
    {"F30", "cec2017/F27"},
    {"F31", "cec2017/F28"},
    {"F32", "cec2017/F29"},
    {"F33", "cec2017/F30"},
    {0},
};

static const oa_suite_member classic23[] = {
    {"F1", "sphere"},          {"F2", "schwefel-2.22"},   {"F3", "schwefel-1.2"},
    {"F4", "schwefel-2.21"},   {"F5", "rosenbrock"},      {"F6", "step.geo:lower=-100:upper=100"},
    {"F7", "noisy-quartic"},   {"F8", "schwefel-2.26"},   {"F9", "rastrigin"},
    {"F10", "ackley"},         {"F11", "griewank"},       {"F12", "penalized-1"},
    {"F13", "penalized-2"},    {"F14", "foxholes"},       {"F15", "kowalik"},
    {"F16", "six-hump-camel"}, {"F17", "branin"},         {"F18", "goldstein-price"},
    {"F19", "hartmann-3"},     {"F20", "hartmann-6.gwo"}, {"F21", "shekel-5"},
    {"F22", "shekel-7"},       {"F23", "shekel-10"},      {0},
};

/* clang-format off */
#define ONE(id) {NULL, id}
#define UP_TO_4(stem) ONE(stem "1"), ONE(stem "2"), ONE(stem "3"), ONE(stem "4")
#define UP_TO_7(stem) UP_TO_4(stem), ONE(stem "5"), ONE(stem "6"), ONE(stem "7")
#define UP_TO_9(stem) UP_TO_7(stem), ONE(stem "8"), ONE(stem "9")
#define UP_TO_10(stem) UP_TO_9(stem), ONE(stem "10")
#define UP_TO_20(stem) UP_TO_10(stem), UP_TO_9(stem "1"), ONE(stem "20")
#define UP_TO_30(stem) UP_TO_20(stem), UP_TO_9(stem "2"), ONE(stem "30")
/* clang-format on */

static const oa_suite_member bbob[] = {UP_TO_20("bbob/f"), UP_TO_4("bbob/f2"), {0}};
static const oa_suite_member cec2014[] = {UP_TO_30("cec2014/F"), {0}};
static const oa_suite_member cec2017[] = {UP_TO_30("cec2017/F"), {0}};
static const oa_suite_member cec2022[] = {
    UP_TO_10("cec2022/F"), ONE("cec2022/F11"), ONE("cec2022/F12"), {0}};
static const oa_suite_member uf[] = {UP_TO_10("uf"), {0}};
static const oa_suite_member dtlz[] = {UP_TO_7("dtlz"), {0}};
static const oa_suite_member zdt[] = {UP_TO_4("zdt"), ONE("zdt6"), {0}};
static const oa_suite_member wfg[] = {UP_TO_9("wfg"), {0}};

static const oa_suite_member engineering[] = {
    {NULL, "belleville-spring"},
    {NULL, "car-side-impact"},
    {NULL, "bolted-rim"},
    {NULL, "rolling-bearing"},
    {NULL, "speed-reducer"},
    {NULL, "step-cone-pulley"},
    {NULL, "welded-beam"},
    {NULL, "i-beam"},
    {NULL, "cantilever-beam"},
    {NULL, "tension-spring"},
    {NULL, "pressure-vessel"},
    {NULL, "gear-train"},
    {NULL, "three-bar-truss"},
    {NULL, "spur-gear"},
    {NULL, "himmelblau-nlp"},
    {NULL, "heliostat-gearbox"},
    {0},
};

const oa_suite oa_suites[] = {
    {"rao25", "The 25 unconstrained functions of Rao and Pawar", OA_RAO_2020 ", Table 35", rao25},
    {"sga5", "The five functions of the Sugar Glider thesis", OA_CASSELL_2016 ", Table 8", sga5},
    {"geo33", "The 33 functions of the Golden Eagle paper", OA_GEO_2021 ", Tables 2 to 4", geo33},
    {"classic23", "The classic 23 functions, as the Grey Wolf Optimizer's file has them",
     "X. Yao, Y. Liu and G. Lin, \"Evolutionary programming made faster\", 1999", classic23},
    {"bbob", "The 24 noiseless functions of COCO, which need no data", NULL, bbob},
    {"cec2014", "The 30 bound-constrained functions of the CEC 2014 competition", NULL, cec2014},
    {"cec2017", "The 30 bound-constrained functions of the CEC 2017 competition", NULL, cec2017},
    {"cec2022", "The 12 bound-constrained functions of the CEC 2022 competition", NULL, cec2022},
    {"engineering", "The design problems with one objective, in their usual forms", NULL,
     engineering},
    {"uf", "The unconstrained multi-objective problems of CEC 2009", NULL, uf},
    {"dtlz", "The scalable multi-objective problems of Deb et al.", NULL, dtlz},
    {"zdt", "The five continuous two-objective problems of Zitzler, Deb and Thiele", NULL, zdt},
    {"wfg", "The scalable multi-objective problems of the Walking Fish Group", NULL, wfg},
    {0},
};
