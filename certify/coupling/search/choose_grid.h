/* Laying a grid for a search. Unless it says otherwise, a function sets the certificate's lengths,
   and initialises `g` with a guess for their free part. */
#ifndef CERTIFY_COUPLING_SEARCH_CHOOSE_GRID_H
#define CERTIFY_COUPLING_SEARCH_CHOOSE_GRID_H

#include "certify/coupling/search/guess.h"

/* `cells` equal cells, or the default grid for 0. */
void choose_given_grid(guess *g, certificate *cert, slong cells);

/* A small grid on which the certificate's claim seems to hold for this k. Returns 0, leaving the
   last grid tried, if none within the limit does. */
int choose_sufficient_grid(guess *g, certificate *cert, double k);

/* A grid on which the best rate at the certificate's density is within about 1% of the best on
   any grid, or the finest that takes about a second. */
void choose_grid_for_rate(guess *g, certificate *cert);

typedef enum { OUT_OF_REACH, PERHAPS_IN_REACH, IN_REACH } outlook;

/* Whether choose_sufficient_grid is likely to find a grid for a metric of this shape, judged from
   two small ones. Only the certificate's claim and dimension matter, and it is not changed. */
outlook choose_outlook(const certificate *cert, shape_kind shape, double k);

/* About the highest density, at rate 0, on the default grid of this shape; likewise. */
double choose_default_reach(const certificate *cert, shape_kind shape);

/* The certificate's k, for guessing: no more than a million. */
double choose_k(const certificate *cert);

#endif
