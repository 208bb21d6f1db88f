/* Equations (1) and (2) of docs/proof.md. */
#ifndef VERIFY_MARGIN_H
#define VERIFY_MARGIN_H

#include "certificate.h"
#include "volumes.h"

/* (1): the margin k d - F(l) = k d + S - A(l), given d = d(l) and the savings S. */
void margin_at(mpfi_ptr out, const certificate *c, mpq_srcptr d, mpfi_srcptr savings,
               const crescent_at *l);

/* The cells before this one end at some s <= 2 - b. On them M(s, l) and dM/dl are 0 for all l <= b,
   so sums of these may leave them out. If b >= 2 it is cell 1, and none is left out. */
size_t first_cell_that_counts(const certificate *c, mpq_srcptr b);

/* min(1, s/2)^D: the share of B that lies within s of its centre. It is M(s, 4). */
void share_within(mpq_ptr out, mpq_srcptr s, unsigned long dimension);

/* The right side of (2): the integral over B of a linear metric or a minorant. */
void integral_over_ball(mpq_ptr out, const certificate *c);

#endif
