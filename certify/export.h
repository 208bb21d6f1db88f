/* A certificate's contents for other programs. Exporting checks nothing. */
#ifndef CERTIFY_EXPORT_H
#define CERTIFY_EXPORT_H

#include "certificates/format/certificate.h"

/* The caller checks the stream for errors. Those that return an int write nothing and return -1,
   with the reason in `error`, for a certificate that the format cannot hold. */

void export_csv(FILE *stream, const certificate *cert);
int export_coq(FILE *stream, const certificate *cert, message *error);

/* The margin program on the certificate's grid: with `merged`, just its free part, which is what
   the search solves. If `optimum` is not NULL, our simplex solves the program into it. */
int export_lp(FILE *stream, fmpq *optimum, const certificate *cert, int merged, message *error);

#endif
