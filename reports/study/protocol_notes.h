/* What a report says of a study's protocol, dimensions and ties. */
#ifndef OA_PROTOCOL_NOTES_H
#define OA_PROTOCOL_NOTES_H

#include "reports/document/document.h"
#include "reports/study/analysis.h"

/* Paragraphs for the conclusion, or NULL: the options that overrode the protocol; and that many
 * problems separate nobody. */
const char *oa_departures_text(oa_arena *arena, const oa_study *study);
const char *oa_undecided_text(oa_arena *arena, const oa_analysis *analysis);

/* For the methods: the protocol, its stopping rule and instances, and the level of ties; or NULL.
 */
const char *oa_protocol_text(oa_arena *arena, const oa_study *study);

/* The study's problems of that dimension, as a study of their own. */
oa_study *oa_study_in_dim(oa_arena *arena, const oa_study *study, size_t dim);

/* Mean ranks in each dimension and over all, for a study that varies the dimension. */
void oa_add_dimension_ranks(oa_document *document, const char *id, const oa_analysis *analysis);

#endif
