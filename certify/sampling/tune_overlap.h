/* The constants of an overlap that make the birth-death chain's run shortest. */
#ifndef CERTIFY_SAMPLING_TUNE_OVERLAP_H
#define CERTIFY_SAMPLING_TUNE_OVERLAP_H

#include "certify/sampling/guarantee.h"

/* Offers `g` a series of proved overlap claims that closes in on the fewest steps; none, if the
   density is out of the claim's reach. */
void tune_overlap(guarantee *g, const sample_goal *goal);

#endif
