/* The MEX file through which Octave and MATLAB reach liboptarena; private/load_gate.m builds it.
 *
 *   y = optarena_gate(x, ...)                    the objective of the open session
 *   optarena_gate('load', library)
 *   answer = optarena_gate('say', message)
 *   [id, sizes, facts] = optarena_gate('find', name)
 *   values = optarena_gate('assess', id, x)      with a point in each column
 *
 * harness/plugin/existing/client_library.h describes the library's functions. */
#include <dlfcn.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "mex.h"

static const char *(*say)(const char *);
static long (*evaluate)(const double *, size_t, size_t, double *);
static void *(*find)(const char *, char *, size_t);
static const double *(*describe)(const void *, size_t *);
static void (*assess)(void *, const double *, size_t, double *);

/* They last as long as the process, since a function handle may. */
static void **problems;
static size_t problem_count;

static void bind(void *library, const char *name, void *function)
{
    void *symbol = library ? dlsym(library, name) : NULL;
    if (!symbol)
        mexErrMsgIdAndTxt("optarena:library", "cannot load optarena's library: %s", dlerror());
    memcpy(function, (const void *)&symbol, sizeof symbol);
}

static void load(const char *path)
{
    void *library = dlopen(path, RTLD_NOW);
    bind(library, "oa_client_values", (void *)&evaluate);
    bind(library, "oa_client_find", (void *)&find);
    bind(library, "oa_client_describe", (void *)&describe);
    bind(library, "oa_client_assess", (void *)&assess);
    bind(library, "oa_client_say", (void *)&say);
    mexLock();
}

/* A coordinate that is not real becomes NaN, which the gate repairs. */
static const mxArray *as_real(const mxArray *x)
{
    mxArray *converted = (mxArray *)x;
    if (!mxIsDouble(x) || mxIsSparse(x) || mxIsComplex(x))
        mexCallMATLAB(1, &converted, 1, (mxArray **)&x, "optarena_real");
    return converted;
}

/* Points in rows give a column, and points in columns a row. */
static mxArray *objective(const mxArray *x)
{
    const size_t rows = mxGetM(x), columns = mxGetN(x);
    double few[256];
    double *values = rows + columns <= 256 ? few : mxMalloc((rows + columns) * sizeof *values);
    const long count = evaluate(mxGetPr(x), columns, rows, values);

    if (count == 0)
        mexErrMsgIdAndTxt("optarena:stopped", "the run is over");
    mxArray *y = mxCreateDoubleMatrix(count < 0 ? -count : 1, count < 0 ? 1 : count, mxREAL);
    memcpy(mxGetPr(y), values, (size_t)labs(count) * sizeof *values);
    if (values != few)
        mxFree(values);
    return y;
}

static void find_problem(const char *name, mxArray *out[])
{
    char message[2048] = "out of memory";
    size_t sizes[3];
    void **more = realloc((void *)problems, (problem_count + 1) * sizeof *problems);
    void *problem = more ? find(name, message, sizeof message) : NULL;

    problems = more ? more : problems;
    if (!problem) {
        mexErrMsgIdAndTxt("optarena:problem", "%s", message);
        return;
    }
    const double *facts = describe(problem, sizes);
    problems[problem_count] = problem;
    out[0] = mxCreateDoubleScalar((double)problem_count++);
    out[1] = mxCreateDoubleMatrix(1, 3, mxREAL);
    for (size_t i = 0; i < 3; i++)
        mxGetPr(out[1])[i] = (double)sizes[i];
    out[2] = mxCreateDoubleMatrix(1, (mwSize)(3 * sizes[0] + 1), mxREAL);
    memcpy(mxGetPr(out[2]), facts, (3 * sizes[0] + 1) * sizeof *facts);
}

static mxArray *assess_points(double id, const mxArray *x)
{
    size_t sizes[3] = {0};
    if (id >= 0 && id < (double)problem_count)
        describe(problems[(size_t)id], sizes);
    if (sizes[0] == 0 || mxGetM(x) != sizes[0]) {
        mexErrMsgIdAndTxt("optarena:problem", "the points do not fit the problem");
        return NULL;
    }
    mxArray *values =
        mxCreateDoubleMatrix((mwSize)(sizes[1] + sizes[2] + 1), (mwSize)mxGetN(x), mxREAL);
    assess(problems[(size_t)id], mxGetPr(x), mxGetN(x), mxGetPr(values));
    return values;
}

void mexFunction(int nlhs, mxArray *plhs[], int nrhs, const mxArray *prhs[])
{
    char command[8] = "";
    if (nrhs > 0 && !mxIsChar(prhs[0]) && say) {
        plhs[0] = objective(as_real(prhs[0]));
        return;
    }
    if (nrhs > 1 && mxIsChar(prhs[0]))
        mxGetString(prhs[0], command, sizeof command);
    char *text = *command && mxIsChar(prhs[1]) ? mxArrayToString(prhs[1]) : NULL;

    if (text && strcmp(command, "load") == 0)
        load(text);
    else if (text && say && strcmp(command, "say") == 0)
        plhs[0] = mxCreateString(say(text));
    else if (text && say && nlhs == 3 && strcmp(command, "find") == 0)
        find_problem(text, plhs);
    else if (say && nrhs == 3 && strcmp(command, "assess") == 0)
        plhs[0] = assess_points(mxGetScalar(prhs[1]), as_real(prhs[2]));
    else
        mexErrMsgIdAndTxt("optarena:usage", "the objective takes a point, or a matrix of points");
    mxFree(text);
}
