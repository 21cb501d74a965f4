/* Errors travel as a false result with an oa_error; only the command line prints them. */
#ifndef OA_ERROR_H
#define OA_ERROR_H

#include "optarena/base.h"

void oa_error_set(oa_error *error, oa_status status, const char *format, ...) OA_PRINTF(3, 4);

/* Puts "PLACE: " before the message. */
void oa_error_prefix(oa_error *error, const char *format, ...) OA_PRINTF(2, 3);

/* Each is false, for `return oa_refuse(error, ...)`. Macros, so that analysers see the value. */
#define oa_fail(error, ...) (oa_error_set(error, OA_FAILED, __VA_ARGS__), oa_false())
#define oa_refuse(error, ...) (oa_error_set(error, OA_BAD_INPUT, __VA_ARGS__), oa_false())
#define oa_error_at(error, ...) (oa_error_prefix(error, __VA_ARGS__), oa_false())

static inline bool oa_false(void)
{
    return false;
}

/* Finds the valid names that a mistyped one may stand for: offer every name, then refuse. */
typedef struct {
    const char *typed;
    char nearest[3][128];
    size_t count, distance; /* `count` names are equally near; more than fit are no help */
} oa_suggestion;

void oa_suggest(oa_suggestion *suggestion, const char *name);

/* unknown KIND "typed"; did you mean "nearest"? WAY-OUT
 * The question is left out when no name is near. */
void oa_error_unknown(oa_error *error, const char *kind, const oa_suggestion *suggestion,
                      const char *way_out);
#define oa_refuse_unknown(...) (oa_error_unknown(__VA_ARGS__), oa_false())

#endif
