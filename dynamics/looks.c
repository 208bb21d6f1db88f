#include "dynamics/looks.h"

/* The clock's counts in disjoint stretches of time are independent Poisson variates. So a wait of
   any length is a run of short stretches, and no variate of large mean is needed. */
int dyn_looks_advance(dyn_looks *looks, dyn_birth_death *chain, dyn_random *random, uint64_t ticks)
{
    for (uint64_t passed = 0; passed < ticks;) {
        const uint64_t stretch =
            looks->until_next < DYN_MOST_POISSON_MEAN ? looks->until_next : DYN_MOST_POISSON_MEAN;
        dyn_birth_death_run(chain, random, dyn_random_poisson(random, (double)stretch));
        passed += stretch;
        looks->until_next -= stretch;
        if (looks->until_next > 0)
            continue;
        looks->taken++;
        looks->until_next = looks->between;
        if (dyn_birth_death_is_full(chain))
            return 1;
    }
    return 0;
}
