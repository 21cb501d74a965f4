/* FOLDER/journal/NAME.csv: the points that a slow problem has been paid for, a line each. */
#ifndef OA_JOURNAL_H
#define OA_JOURNAL_H

#include "engine/problem.h"

typedef enum { OA_EVALUATED, OA_CONSTRAINTS_ONLY, OA_CRASHED } oa_point_status;

typedef struct {
    double *x, *f, *g;
    oa_point_status status;
    bool is_spent; /* it is not to be found again */
} oa_paid_point;

/* Start with {0}. */
typedef struct {
    oa_arena arena;
    const oa_problem *problem;
    const char *folder, *name;
    oa_paid_point **slots; /* a hash table by x, at most half full */
    size_t capacity, count;
    int file;          /* 0 until a point is added */
    const char *start; /* what the file needs before its next line */
} oa_journal;

/* The name for all points of a problem, whatever asks for them; and that for one run's. */
const char *oa_problem_journal_name(oa_arena *arena, const oa_problem *problem);
const char *oa_run_journal_name(oa_arena *arena, uint64_t id);

/* Reads the file, if there is one. A line that was cut short is left out. */
bool oa_journal_open(oa_journal *journal, const char *folder, const char *name,
                     const oa_problem *problem, oa_error *error);

/* The earliest point that was read or remembered there, among those whose status has its bit in
 * `statuses`; or NULL. */
oa_paid_point *oa_journal_find(const oa_journal *journal, const double *x, unsigned statuses);

/* The point is in the file when this returns. It can be found once it is remembered. */
bool oa_journal_write(oa_journal *journal, const oa_paid_point *point, oa_error *error);
void oa_journal_remember(oa_journal *journal, const oa_paid_point *point);

void oa_journal_close(oa_journal *journal);

/* Of a run that is stored, or is to start afresh. */
void oa_remove_run_journal(const char *folder, uint64_t id);

#endif
