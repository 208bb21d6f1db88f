/* The two claims as theorems for the Coq checker. */
#ifndef CERTIFY_SPECTRAL_COQ_H
#define CERTIFY_SPECTRAL_COQ_H

#include "certify/common/claim.h"

int gap_export_coq(FILE *stream, const certificate *cert, message *error);
int overlap_export_coq(FILE *stream, const certificate *cert, message *error);

#endif
