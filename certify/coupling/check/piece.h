/* Bounds on F over one piece of a cell of a linear metric (Lemmas 3 to 5). */
#ifndef CERTIFY_COUPLING_CHECK_PIECE_H
#define CERTIFY_COUPLING_CHECK_PIECE_H

#include "certify/coupling/rows/rows.h"

typedef struct {
    slong cell; /* it lies between the nodes cell - 1 and cell */
    slong depth;
    fmpq ends[2];
    fmpq values[2];      /* d at the ends */
    arb_struct loads[2]; /* the ends of an affine function that F does not exceed */
    arb_t least_load;    /* F at the right end is at least this */
} piece;

void piece_init_cell(piece *whole, const certificate *cert, slong cell);
void piece_init_half(piece *half, const piece *whole, int side);
void piece_clear(piece *part);

/* About how many volumes a bound on the piece needs. */
double piece_work(const piece *part, const certificate *cert);

/* Lemma 4: sets `loads`. */
void piece_bound_above(piece *part, const row_system *rows, geo_space *space);

/* Lemma 5: sets `least_load`. */
void piece_bound_below(piece *part, const row_system *rows, geo_space *space);

#endif
