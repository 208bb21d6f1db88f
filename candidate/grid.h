/* From rows as written to the grid that candidate_read promises. */
#ifndef CANDIDATE_GRID_H
#define CANDIDATE_GRID_H

#include "certificates/format/certificate.h"

/* Is the length within 1e-9 of 4? */
int candidate_ends_grid(const fmpq_t length);

/* Puts the rows, of which there is at least one, in rising order with their `lines`, and drops
   the row for l = 0 from steps. `named` tells that a header named the columns. Returns 0, or
   the line at fault with the cause. */
slong candidate_settle_grid(certificate *table, slong *lines, int named, message *cause);

#endif
