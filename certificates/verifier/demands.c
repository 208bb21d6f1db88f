#include "demands.h"

void demand_density(demands *asked, mpq_srcptr density)
{
    if (!asked->at_least || mpq_cmp(density, asked->density) > 0)
        mpq_set(asked->density, density);
    asked->at_least = true;
}

static bool any(const bool *flags, size_t count)
{
    for (size_t i = 0; i < count; i++)
        if (flags[i])
            return true;
    return false;
}

void add_implied_demands(demands *asked)
{
    if (!asked->at_least)
        return;
    if (!any(asked->claim, CLAIM_KINDS))
        asked->claim[CONTRACTION] = true;
    if (!any(asked->dimension, MAX_DIMENSION + 1))
        asked->dimension[2] = true;
}

bool meets_demands(const certificate *c, const demands *asked)
{
    for (claim_kind kind = CONTRACTION; kind < CLAIM_KINDS; kind++)
        if (asked->claim[kind] && c->claim != kind)
            return false;
    for (unsigned long dimension = MIN_DIMENSION; dimension <= MAX_DIMENSION; dimension++)
        if (asked->dimension[dimension] && c->dimension != dimension)
            return false;
    return !asked->at_least || mpq_cmp(c->density, asked->density) >= 0;
}
