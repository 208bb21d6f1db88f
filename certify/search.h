/* Making certificates: proofs of contraction, and refutations. */
#ifndef CERTIFY_SEARCH_H
#define CERTIFY_SEARCH_H

#include "certify/finding.h"

enum { DEFAULT_RATE_EXPONENT = -6 };

typedef struct {
    slong dimension;
    shape_kind shape;
    slong cells;         /* equal cells on [0, 4]; 0 to let the search choose a grid */
    const fmpq *density; /* positive; NULL for the highest proved, or the lowest refuted */
    const fmpq *rate;    /* in [0, 1), and positive for a proof; NULL for the default */
    int best_rate;       /* for a proof at a given density: maximise the rate */
} request;

/* Gives `cert` the shape, dimension, density and rate that its claim takes from the request. */
void search_state_claim(certificate *cert, const request *asked);

/* Each fills `cert` with the claim, and with a witness if it is proved. A verdict of false is
   itself proved, by the opposite search. With a density and no rate, search_prove takes a rate
   below the default if it must. */
verdict_kind search_prove(finding *found, certificate *cert, const request *asked);

/* A grid limit if there are cells, else a ceiling. */
verdict_kind search_refute(finding *found, certificate *cert, const request *asked);

#endif
