/* The names that published optimisers give their arguments. */
#include "harness/plugin/existing/role_names.h"

#include <regex.h>

#define MOST "(max|maximum|n|nb|no|num|number|noof|numof|numberof|total|maxnum|maxno)?"
#define COUNT "(max|n|no|num|number|count|limit|budget|total)?"
#define PLACE "(x|var|vars|pos|pop|range|bounds?|boundary|limits?|vals?|values?|b)"
#define MEMBERS \
    "(pop|popu|population|(search)?agents?|particles?|swarm|individuals?|sols?|solutions)"

/* Against the name in small letters, without underscores. The first that fits counts. */
static const struct {
    const char *pattern;
    oa_name_meaning meaning;
} names[] = {
    {"^(f|fun|func|function)(num|no|number|id|index|idx|name)$|^(id|fid|nfunc)$",
     {OA_SAYS, OA_AS(LITERAL)}},
    {"^" MOST "(f?evals?|(func?|function)?evaluations?|func?evals?|n?fes?|efs|n?fevs?|ffes?)" COUNT
     "$|^(budget|maxfun)$",
     {OA_SAYS, OA_AS(EVALS)}},
    {"^" MOST "(it|ite|its|itrs?|iters?|iterations?|gens?|generations?|epochs?|cycles?)" COUNT
     "$|^(tmax|maxt|gmax|maxg|mcn)$",
     {OA_SAYS, OA_AS(ITERATIONS)}},
    {"^(n|nb|no|num|number|noof|numof|numberof|size)" MEMBERS "$|^" MEMBERS
     "(size|n|no|num|number|count)$|^(searchagents|agents|np|ps)$",
     {OA_SAYS, OA_AS(POP)}},
    {"^(lbs?|lo|lows?|lower|down|xl|xlb|mins?)$|^(l|low|lower|min)" PLACE "$|^" PLACE
     "(min|low|lower)$",
     {OA_SAYS, OA_AS(LOWER)}},
    {"^(ubs?|hi|highs?|up|upper|xu|xub|maxs?)$|^(u|up|upp|upper|high|max)" PLACE "$|^" PLACE
     "(max|up|high|upper)$",
     {OA_SAYS, OA_AS(UPPER)}},
    {"^(x|var|search|param)?(bounds?|boundary|boundaries|limits|ranges?)$|^(domain|searchspace|lu)"
     "$",
     {OA_SAYS, OA_AS(BOUNDS)}},
    {"^(n|no|num|number|numberof|problem|prob)?(dim|dimension|dimensionality)(s|size|no|num)?$|"
     "^(n|no|num|number|numberof)(d|vars?|variables?)$|^(variables?|vars?)(no|num|number)$|"
     "^problemsize$",
     {OA_SAYS, OA_AS(DIM)}},
    {"^f?(obj|objective|cost|fitness|fit|loss|target|eval|test|benchmark)"
     "(f|fn|fcn|fun|func|function)$|^(fobj|fhd|fhandle|objective|fitness|fn|fcn|fun|func|function)"
     "$",
     {OA_SAYS, OA_AS(OBJECTIVE)}},
    {"^(random|rng|rand)?seed$|^randomstate$", {OA_SAYS, OA_AS(SEED)}},
    {"^(x0|xstart|xinit|(initial|init|start)(x|point|guess))$", {OA_SAYS, OA_AS(START)}},
    {"^sigma0$", {OA_SAYS, OA_AS(STEP)}},

    {"rate$|ratio$|factor|probab|init|print|verbose|stall|stagn|patience|toler|local|inner|every|"
     "interval|display|show|elite|radius|coef|weight|improv|constr|grad|jac|callback|select|mutat|"
     "cross|args|worker|generator|current|unchanged|criteri|runs|trials|restart",
     {OA_SAYS_NOTHING, 0}},
    {"evals|evaluations", {OA_SUGGESTS, OA_AS(EVALS)}},
    {"iter|generation|epoch", {OA_SUGGESTS, OA_AS(ITERATIONS)}},
    {"^(colony|pack|flock|herd|school|group|hm)s(ize)?$|^(pop|population)$",
     {OA_SUGGESTS, OA_AS(POP)}},
    {"lower|^[a-z]{3,}min$", {OA_SUGGESTS, OA_AS(LOWER)}},
    {"upper|^[a-z]{3,}max$", {OA_SUGGESTS, OA_AS(UPPER)}},
    {"objective|objf|fobj|fitness|costf|func$|function$", {OA_SUGGESTS, OA_AS(OBJECTIVE)}},

    {"^n$", {OA_HINTS, OA_AS(POP) | OA_AS(DIM)}},
    {"^m$", {OA_HINTS, OA_AS(POP) | OA_AS(DIM) | OA_AS(ITERATIONS)}},
    {"^(t|g|(max|n|num)?steps)$", {OA_HINTS, OA_AS(ITERATIONS)}},
    {"^(c|l|a)$", {OA_HINTS, OA_AS(LOWER)}},
    {"^(u|b)$", {OA_HINTS, OA_AS(UPPER)}},
    {"^d$", {OA_HINTS, OA_AS(DIM) | OA_AS(UPPER)}},
    {"^(f|obj|cost|fit|problem|prob|evaluate|benchmark)$", {OA_HINTS, OA_AS(OBJECTIVE)}},
    {"^(mean|xmean)$", {OA_HINTS, OA_AS(START)}},
    {"^sigma$", {OA_HINTS, OA_AS(STEP)}},
    {"^(size|particles|(n|num|noof|numberof)[a-z]{3,}s|[a-z]{3,}(no|num|number|count))$",
     {OA_HINTS, OA_AS(POP)}},
};

oa_name_meaning oa_meaning_of(const char *name)
{
    static regex_t compiled[OA_COUNT(names)];
    static size_t ready;
    char plain[64];
    size_t length = 0;

    for (; *name && length + 1 < sizeof plain; name++)
        if (*name != '_')
            plain[length++] = (char)(*name >= 'A' && *name <= 'Z' ? *name - 'A' + 'a' : *name);
    plain[length] = '\0';
    for (size_t i = 0; i < OA_COUNT(names); i++) {
        if (i == ready && regcomp(&compiled[i], names[i].pattern, REG_EXTENDED | REG_NOSUB) == 0)
            ready++;
        if (i < ready && regexec(&compiled[i], plain, 0, NULL, 0) == 0)
            return names[i].meaning;
    }
    return (oa_name_meaning){OA_SAYS_NOTHING, 0};
}
