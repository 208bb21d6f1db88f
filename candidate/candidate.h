/* A table of lengths and values, as a solver, a script or a spreadsheet saves it. */
#ifndef CANDIDATE_CANDIDATE_H
#define CANDIDATE_CANDIDATE_H

#include "certificates/format/certificate.h"

/* Fills the lengths and values of `table`, whose shape the caller has set, with exactly the
   numbers written. *lines receives each row's line in the file; free it with flint_free.

   On success there is at least one cell and the lengths rise strictly: from above 0 for steps,
   from 0 for a linear metric. The last is within 1e-9 of 4 and the others are below 4. The
   values are near [0, 1], but may stray from it and may fall.

   Returns 0, or -1 with "name:line: cause" in `error` and *lines NULL. */
int candidate_read(certificate *table, slong **lines, FILE *stream, const char *name,
                   message *error);

#endif
