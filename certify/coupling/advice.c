#include "certify/coupling/advice.h"

#include "certify/coupling/claims.h"
#include "certify/coupling/search/choose_grid.h"
#include "certify/coupling/search/witness.h"

/* About the highest density at which any metric contracts. */
static double estimate_optimum(slong dimension)
{
    certificate cert;
    guess g;
    certificate_init(&cert);
    cert.claim = &claim_contraction;
    cert.shape = SHAPE_LINEAR;
    cert.dimension = dimension;
    choose_given_grid(&g, &cert, 0);
    const double optimum = guess_density(&g, 0);
    guess_clear(&g);
    certificate_clear(&cert);
    return optimum;
}

/* An estimate to suggest, rounded to the side on which it should work. */
static number_text suggestion(double density, rounding direction)
{
    fmpq_t exact;
    fmpq_init(exact);
    number_from_double(exact, density);
    const number_text text = number_bound(exact, 9, direction);
    fmpq_clear(exact);
    return text;
}

static int k_is_positive(const certificate *cert)
{
    fmpq_t k;
    fmpq_init(k);
    certificate_k(k, cert);
    const int positive = fmpq_sgn(k) > 0;
    fmpq_clear(k);
    return positive;
}

/* The density that has, at rate 0, the k of this claim. */
static void density_at_rate_zero(fmpq_t density, const certificate *cert)
{
    fmpq_one(density);
    fmpq_sub(density, density, cert->rate);
    fmpq_div(density, cert->density, density);
}

static void explain_limit(finding *found, const certificate *cert, const request *asked)
{
    if (witness_is_from_simplex(cert) && cert->shape == SHAPE_STEP)
        message_set(&found->why, "the density is too near this grid's limit to tell at %d bits",
                    LAST_PRECISION);
    else
        message_set(&found->why, "no witness was found on %ld cells",
                    (long)(asked->cells != 0 ? asked->cells : certificate_cells(cert)));
}

void advise_on_proof(finding *found, const certificate *cert, const request *asked)
{
    const char *rates = fmpq_is_zero(cert->rate) ? "any rate" : "this rate";
    fmpq_t density;
    fmpq_init(density);
    density_at_rate_zero(density, cert);
    const request ceiling = {.dimension = cert->dimension, .density = density};
    const request grid = {cert->dimension, SHAPE_STEP, asked->cells, cert->density, cert->rate, 0};
    const double optimum = estimate_optimum(cert->dimension);
    const int has_grid = cert->shape == SHAPE_STEP && asked->cells != 0;
    /* A ceiling near the optimum is slow to prove, and a grid limit says enough. */
    const int seek_ceiling = !has_grid || fmpq_get_d(density) > optimum * (1 + 1e-5);
    found->verdict = VERDICT_FALSE;
    if (!k_is_positive(cert) || (seek_ceiling && claim_is_found(&claim_ceiling, &ceiling))) {
        message_set(&found->why,
                    "no metric on any grid contracts at this density, at %s. Try a lower density: "
                    "the default linear metric reaches about %s",
                    rates, suggestion(optimum, ROUND_DOWN).text);
    } else if (has_grid && claim_is_found(&claim_grid_limit, &grid)) {
        message_set(&found->why,
                    "no step metric on %ld equal cells contracts at this density, at %s. Try more "
                    "cells, --metric linear, or a lower density: this grid reaches about %s",
                    (long)asked->cells, rates, suggestion(found->reach, ROUND_DOWN).text);
    } else {
        found->verdict = VERDICT_UNDECIDED;
        explain_limit(found, cert, asked);
        message_append(&found->why, ". Try more cells with --cells, %sor a lower density",
                       cert->shape == SHAPE_STEP ? "--metric linear, " : "");
        message_append(&found->why, ": this grid reaches about %s",
                       suggestion(found->reach, ROUND_DOWN).text);
    }
    fmpq_clear(density);
}

void advise_on_refutation(finding *found, const certificate *cert, const request *asked)
{
    const int ceiling = cert->claim == &claim_ceiling;
    const request proof = {.dimension = cert->dimension,
                           .shape = cert->shape,
                           .cells = asked->cells,
                           .density = cert->density,
                           .rate = fmpq_is_zero(cert->rate) ? NULL : cert->rate};
    if (!k_is_positive(cert)) {
        message_set(&found->why, "the claim is defined only where 2^%ld density + rate < 1",
                    (long)cert->dimension);
        message_append(&found->why, ". Refute a lower density: that covers this one");
        return;
    }
    if (claim_is_found(&claim_contraction, &proof)) {
        found->verdict = VERDICT_FALSE;
        message_set(&found->why, "a %s contracts at this density",
                    ceiling ? "linear metric" : "step metric on this grid");
    } else {
        explain_limit(found, cert, asked);
    }
    message_append(&found->why, ". Try a higher density: about %s can be refuted",
                   suggestion(found->reach, ROUND_UP).text);
}
