/* What a script or a program is, and which files it is made of, found without running it. */
#ifndef OA_SURVEY_H
#define OA_SURVEY_H

#include "harness/plugin/existing/host.h"
#include "harness/plugin/matlab_text.h"
#include "harness/plugin/sources.h"

typedef enum {
    OA_SOME_PROGRAM, /* taken to speak the protocol */
    OA_ALGORITHM_PROGRAM,
    OA_PROBLEM_PROGRAM,
    OA_EXISTING_FILE,
    OA_BARE_SCRIPT, /* neither speaks the protocol nor offers anything to call */
} oa_file_kind;

typedef struct {
    oa_file_kind kind;
    oa_tokens tokens; /* of a .m file and those that it uses */
} oa_survey;

/* Adds to `sources`, whose first file is `host->path`. For Python it starts the host, which the
 * caller stops. */
bool oa_survey_file(oa_host *host, oa_sources *sources, oa_survey *survey, oa_error *error);

#endif
