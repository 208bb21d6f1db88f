/* One function for each claim. It returns HOLDS only if the claim is proved. */
#ifndef VERIFY_CLAIMS_H
#define VERIFY_CLAIMS_H

#include "certificate.h"
#include "decide.h"

/* These four need k > 0. A linear metric begins no further depth after `max_parts` parts. */
finding verify_step_metric(const certificate *c);
finding verify_linear_metric(const certificate *c, size_t max_parts);
finding verify_grid_limit(const certificate *c);
finding verify_ceiling(const certificate *c);

finding verify_gap(const certificate *c);
finding verify_overlap(const certificate *c);

/* The inequalities that are checked on a piece, the subject of each. */
inequality lemma_4, lemma_5, lemma_8;

#endif
