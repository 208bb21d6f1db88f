#include "certificate.h"

#include <string.h>
#include "allocate.h"

void init_certificate(certificate *c)
{
    *c = (certificate){.nodes = NULL};
    mpq_inits(c->density, c->rate, c->k, NULL);
    mpq_inits(c->frequency, c->fugacity, c->alpha, c->beta, c->radius, NULL);
}

void clear_certificate(certificate *c)
{
    mpq_clears(c->density, c->rate, c->k, NULL);
    mpq_clears(c->frequency, c->fugacity, c->alpha, c->beta, c->radius, NULL);
    if (c->nodes == NULL)
        return;
    for (size_t j = 0; j <= c->cells; j++)
        mpq_clears(c->nodes[j].l, c->nodes[j].value, c->nodes[j].width, c->nodes[j].rise, NULL);
    free(c->nodes);
}

void allocate_nodes(certificate *c, size_t cells)
{
    c->cells = cells;
    c->nodes = allocate(cells + 1, sizeof(node));
    for (size_t j = 0; j <= cells; j++)
        mpq_inits(c->nodes[j].l, c->nodes[j].value, c->nodes[j].width, c->nodes[j].rise, NULL);
}

void compute_k(certificate *c)
{
    mpq_t covered; /* 2^D density */
    mpq_init(covered);
    mpq_mul_2exp(covered, c->density, c->dimension);
    mpq_set_ui(c->k, 1, 1);
    mpq_sub(c->k, c->k, covered);
    mpq_sub(c->k, c->k, c->rate);
    mpq_div(c->k, c->k, covered);
    mpq_clear(covered);
}

const char *kind_name(claim_kind kind)
{
    static const char *const names[CLAIM_KINDS] = {[CONTRACTION] = "contraction",
                                                   [GRID_LIMIT] = "grid-limit",
                                                   [CEILING] = "ceiling",
                                                   [GAP] = "gap",
                                                   [OVERLAP] = "overlap"};
    return names[kind];
}

bool parse_kind(claim_kind *out, const char *name)
{
    for (claim_kind kind = CONTRACTION; kind < CLAIM_KINDS; kind++)
        if (strcmp(name, kind_name(kind)) == 0) {
            *out = kind;
            return true;
        }
    return false;
}
