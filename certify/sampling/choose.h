/* Proving the claim that a run is to rest on. Both functions offer `g` what they prove, and return
   whether it then holds a claim. */
#ifndef CERTIFY_SAMPLING_CHOOSE_H
#define CERTIFY_SAMPLING_CHOOSE_H

#include "certify/sampling/guarantee.h"

/* `proved` is a proved contraction, gap or overlap in the goal's dimension, at any density. A
   contraction keeps its metric. The other two keep their kind, and take its best constants. */
int choose_like(guarantee *g, const certificate *proved, const sample_goal *goal);

/* The kind of claim that needs the fewest steps. */
int choose_cheapest(guarantee *g, const sample_goal *goal);

#endif
