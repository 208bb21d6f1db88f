/* What the command line asks of every file. Each demand that is given must hold. */
#ifndef VERIFY_DEMANDS_H
#define VERIFY_DEMANDS_H

#include "certificate.h"

/* Start with every flag false. */
typedef struct {
    bool claim[CLAIM_KINDS];           /* for each kind, whether --claim named it */
    bool dimension[MAX_DIMENSION + 1]; /* likewise for --dimension */
    bool at_least;                     /* whether --at-least was given */
    mpq_t density;                     /* if so, the highest that it named */
} demands;

void demand_density(demands *asked, mpq_srcptr density);

/* --at-least alone means contraction, in dimension 2. Call this after the last option. */
void add_implied_demands(demands *asked);

bool meets_demands(const certificate *c, const demands *asked);

#endif
