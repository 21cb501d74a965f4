/* Reading .m files and giving arguments their roles, on the signatures of published files. */
#include "harness/plugin/existing/recognition.h"
#include "harness/plugin/plain_gate.h"
#include "support/hash.h"
#include "t/tap.h"

#define USUAL "pop/iterations/lower/upper/dim/objective"

/* The roles, or the refusal. The body uses every argument. */
static const char *roles_of(oa_arena *arena, const char *header)
{
    const char *source = oa_format(arena, "%s\nuse%s", header, strrchr(header, '('));
    oa_entry entry, chosen;
    oa_error error;
    if (!oa_matlab_entry(arena, "F", oa_matlab_tokens(arena, source), &entry))
        return "a script";
    return oa_recognise(arena, &entry, 1, &(oa_hints){"F.m"}, &chosen, &error)
               ? oa_roles_text(arena, &chosen)
               : oa_copy_text(arena, error.message);
}

static void test_signatures(oa_arena *arena)
{
    static const char *const cases[][2] = {
        {"function [s,p,c]=F(SearchAgents_no,Max_iter,lb,ub,dim,fobj)", USUAL},
        {"function[a,b]=F(SearchAgents,Max_iterations,lowerbound,upperbound,dimension,fitness)",
         USUAL},
        {"function x = F(N,T,LB,UB,D,F_obj)", USUAL},
        {"function F(pop,M,c,d,dim,fobj)", USUAL},
        {"function F(whiteSharks,itemax,lb,ub,dim,fobj)", USUAL},
        {"function F(nPop,MaxIt,VarMin,VarMax,nVar,CostFunction)", USUAL},
        {"function F(nSol,iteMax,Low,Up,m,FCN)", USUAL},
        {"function F(nP,Max_IT,Xmin,Xmax,N,Func)", USUAL},
        {"function F(Npop,iter,lo,hi,variables_no,objective)", USUAL},
        {"function F(N,MaxFEs,lb,ub,dim,fobj)", "pop/evals/lower/upper/dim/objective"},
        {"function F(N,Max_EFs,lb,ub,nD,fun)", "pop/evals/lower/upper/dim/objective"},
        {"function F(fobj,lb,ub,dim,N,maxEvals)", "objective/lower/upper/dim/pop/evals"},
        {"function F(N,dim,ub,lb,MaxFEs,fobj,id)", "pop/dim/upper/lower/evals/objective/1"},
        {"function F(N,T,lb,ub,dim,fhd,func_num,varargin)", USUAL "/1"},
        {"\xEF\xBB\xBF%{\r\nfunction G(a)\r\n%}\r\n% it's (old)\r\nfunction [a, ...\r\n b] = F(N, "
         "... why\r\n"
         "T,lb,ub,dim,f)",
         USUAL},
        {"function F(fit_fun,dimension,population,iterations,space_min,space_max)",
         "objective/dim/pop/iterations/lower/upper"},
        {"function F(a,b,c,d,e,g)", "cannot tell what each argument is for"},
        {"function F(N,T,lb,ub,dim,fobj,alpha)", "F.m:call=" USUAL "/VALUE"},
        {"function F(n,m,lb,ub,fobj)", "F.m:call=pop/iterations/lower/upper/objective"},
        {"function F(N,T,dim,fobj)", "which arguments are the bounds"},
        {"x = 1;\nfunction F(N,T,lb,ub,dim,fobj)", "a script"},
    };
    for (size_t i = 0; i < OA_COUNT(cases); i++) {
        const char *got = roles_of(arena, cases[i][0]), *wanted = cases[i][1];
        const bool is_refusal = strchr(wanted, ' ') || strchr(wanted, ':');
        if (!ok(is_refusal ? strstr(got, wanted) != NULL : oa_same(got, wanted), "%s: %s",
                strrchr(cases[i][0], '(')[3] == ' ' ? "comments" : strrchr(cases[i][0], '('),
                wanted))
            printf("# got %s\n", got);
    }
}

static void test_any_order(oa_arena *arena)
{
    static const char *const pairs[][2] = {{"N", "pop"},    {"Max_iter", "iterations"},
                                           {"lb", "lower"}, {"ub", "upper"},
                                           {"dim", "dim"},  {"fobj", "objective"}};
    size_t wrong = 0;
    for (size_t code = 0; code < 720; code++) {
        size_t left[] = {0, 1, 2, 3, 4, 5};
        oa_text names = oa_text_new(arena), roles = oa_text_new(arena);
        for (size_t n = 6, rest = code; n > 0; rest /= n--) {
            oa_text_add(&names, "%s%s", n < 6 ? "," : "", pairs[left[rest % n]][0]);
            oa_text_add(&roles, "%s%s", n < 6 ? "/" : "", pairs[left[rest % n]][1]);
            left[rest % n] = left[n - 1];
        }
        wrong +=
            !oa_same(roles_of(arena, oa_format(arena, "function F(%s)", names.chars)), roles.chars);
    }
    ok(wrong == 0, "the usual names are recognised in all 720 orders");
}

static void test_one_number(void)
{
    const oa_job job = {.problem = &(oa_problem){.inequalities = 1}};
    uint64_t state = 1;
    size_t wrong = 0;
    for (size_t i = 0; i < 100000; i++) {
        oa_score scores[2];
        for (size_t k = 0; k < 2; k++) {
            const double size = pow(10, 40 * oa_split_mix_uniform(&state) - 15);
            const uint64_t kind = oa_split_mix(&state) % 3;
            scores[k] = (oa_score){kind == 0 ? size : 0, kind == 1 ? size : -size};
        }
        wrong += oa_better(scores[0], scores[1]) !=
                 (oa_one_number(&job, scores[0]) < oa_one_number(&job, scores[1]));
    }
    ok(wrong == 0, "one number orders scores from 1e-15 to 1e25 as the feasibility rules do");
    ok(oa_one_number(&job, (oa_score){0, 1.724852}) == 1.724852,
       "a feasible point keeps its objective");
    const double failed = oa_one_number(&job, oa_worst_score);
    ok(isfinite(failed) && failed > oa_one_number(&job, (oa_score){1e300, 0}),
       "a failed point is last, and finite");
}

int main(void)
{
    oa_arena arena = {0};
    test_signatures(&arena);
    test_any_order(&arena);
    test_one_number();
    oa_arena_free(&arena);
    return done_testing();
}
