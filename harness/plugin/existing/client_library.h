/* What liboptarena offers the clients in clients/. They find these by name, and ship with the
 * library, so this is no public interface. A process has one session at a time. */
#ifndef OA_CLIENT_LIBRARY_H
#define OA_CLIENT_LIBRARY_H

#include "optarena/base.h"

/* Passes on a message from optarena, and returns the answer, which lasts until the next:
 *
 *   open DESCRIPTOR SESSION   "yes" or "no"; lines "spent N" then go there now and then
 *   status                    an oa_session_state, in hexadecimal
 *   close                     the outcome, likewise */
OA_API const char *oa_client_say(const char *message);

/* As oa_session_evaluate; and for one point, with NaN once the run is over. */
OA_API long oa_client_values(const double *numbers, size_t outer, size_t inner, double *values);
OA_API double oa_client_value(const double *point, size_t length);

/* A built-in problem for a notebook, outside any run. */
typedef struct oa_client_problem oa_client_problem;

/* NULL with the reason in `message`. */
OA_API oa_client_problem *oa_client_find(const char *spec, char *message, size_t room);
OA_API void oa_client_release(oa_client_problem *self);

/* Fills `sizes` with the numbers of variables, objectives and constraints. Returns the lower
 * bounds, the upper bounds, the best-known point and its value; NaN for what is not known. */
OA_API const double *oa_client_describe(const oa_client_problem *self, size_t sizes[3]);

/* For each point its objectives, its constraints and its violation. Discrete variables are moved to
 * their nearest allowed values, as in a run. */
OA_API void oa_client_assess(oa_client_problem *self, const double *points, size_t count,
                             double *values);

#endif
