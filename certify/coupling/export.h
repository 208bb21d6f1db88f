/* The three claims for other programs, as certify/common/claim.h describes. */
#ifndef CERTIFY_COUPLING_EXPORT_H
#define CERTIFY_COUPLING_EXPORT_H

#include "certify/common/claim.h"

int contraction_export_coq(FILE *stream, const certificate *cert, message *error);
int grid_limit_export_coq(FILE *stream, const certificate *cert, message *error);
int ceiling_export_coq(FILE *stream, const certificate *cert, message *error);
int coupling_export_lp(FILE *stream, fmpq *optimum, const certificate *cert, int merged,
                       message *error);

#endif
