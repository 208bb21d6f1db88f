/* The pieces of a file for the Coq checker (docs/coq.md). */
#ifndef CERTIFY_COMMON_COQ_TEXT_H
#define CERTIFY_COMMON_COQ_TEXT_H

#include "certify/common/claim.h"

/* Writes the first lines, which load Coq's `standard` modules and, after Claim, our `checkers`.
   Outside the plane it writes nothing and returns -1, with the reason in `error`. */
int coq_begin(FILE *stream, const certificate *cert, const char *standard, const char *checkers,
              message *error);

/* A space and "(p / q)": a real number in a statement. */
void coq_write_real(FILE *stream, const fmpq_t value);

/* "(p, q)": a number in a witness. */
void coq_write_pair(FILE *stream, const fmpq_t value);

#endif
