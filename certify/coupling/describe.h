/* The three claims in a report. */
#ifndef CERTIFY_COUPLING_DESCRIBE_H
#define CERTIFY_COUPLING_DESCRIBE_H

#include "certify/common/claim.h"

void contraction_describe(FILE *stream, const certificate *cert, const finding *found);
void grid_limit_describe(FILE *stream, const certificate *cert, const finding *found);
void ceiling_describe(FILE *stream, const certificate *cert, const finding *found);

/* The first is for the two claims that have a rate and a kind of metric. */
void coupling_list_fields(const field_writer *out, const certificate *cert, const finding *found);
void ceiling_list_fields(const field_writer *out, const certificate *cert, const finding *found);

#endif
