/* One run of an existing file, from the gate's side. It takes place in the interpreter's process
 * where it can, and in ours where it cannot; this code serves both, so the results are the same. */
#ifndef OA_SESSION_H
#define OA_SESSION_H

#include "harness/plugin/plain_gate.h"

/* How a matrix of points lies in memory: a point's coordinates together, or a variable's values. */
typedef enum { OA_LAYOUT_UNKNOWN, OA_BY_POINT, OA_BY_VARIABLE } oa_matrix_layout;

typedef struct {
    bool scaled;
    oa_matrix_layout layout; /* of a square matrix */
    double first, each; /* the evaluations before the first iteration, and in each; for the count */
} oa_session_terms;

typedef struct {
    oa_gate gate; /* first, so that a step finds the session */
    oa_plain_gate plain;
    oa_session_terms terms;
    oa_error error;
    oa_plain_points points;
    double *values;
    size_t outer, inner;
} oa_session;

typedef struct {
    uint64_t spent;
    bool stopped, failed;
    oa_matrix_layout layout; /* as given, or as seen */
} oa_session_state;

/* The session must not move. Close it with oa_gate_close, after which `error` tells a failure. */
void oa_session_open(oa_session *session, const oa_job *job, oa_session_terms terms);

/* `numbers` is `outer` groups of `inner`: one point or a matrix of them. `values` needs room for
 * the larger of the two. Returns how many points there were, negated under OA_BY_VARIABLE; 0 once
 * the run is over. */
long oa_session_evaluate(oa_session *session, const double *numbers, size_t outer, size_t inner,
                         double *values);

oa_session_state oa_session_status(const oa_session *session);

#endif
