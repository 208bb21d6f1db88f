/* The two claims in a report. */
#ifndef CERTIFY_SPECTRAL_DESCRIBE_H
#define CERTIFY_SPECTRAL_DESCRIBE_H

#include "certify/common/claim.h"

void gap_describe(FILE *stream, const certificate *cert, const finding *found);
void overlap_describe(FILE *stream, const certificate *cert, const finding *found);

/* The second adds theta to the first. */
void spectral_list_fields(const field_writer *out, const certificate *cert, const finding *found);
void overlap_list_fields(const field_writer *out, const certificate *cert, const finding *found);

#endif
