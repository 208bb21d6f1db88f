#include "certify/spectral/check.h"

#include "certify/spectral/lemmas.h"

/* One inequality of a claim, at found->precision. It sets the margin that shows its verdict, and
   says why if that is not "proved". */
typedef verdict_kind inequality(finding *found, const certificate *cert);

/* m <= allowed, by Lemma S1. `name` is the formula for `allowed`. */
static verdict_kind dip_is_within(finding *found, const certificate *cert, const fmpq_t allowed,
                                  const char *name)
{
    const fmpq *omega = cert->constants + SPECTRAL_FREQUENCY;
    verdict_kind verdict = VERDICT_UNDECIDED;
    fmpq_t lower, upper;
    fmpq_init(lower);
    fmpq_init(upper);
    dip_lower_bound(lower, omega, cert->dimension, found->precision);
    if (fmpq_sgn(allowed) <= 0) {
        verdict = VERDICT_FALSE;
        message_set(&found->why, "%s is not positive, so it is below m", name);
    } else if (fmpq_cmp(allowed, lower) < 0) {
        verdict = VERDICT_FALSE;
        fmpq_sub(found->margin, allowed, lower);
        message_set(&found->why, "%s is below m: the margin is at most %s", name,
                    number_bound(found->margin, 3, ROUND_UP).text);
    } else if (!dip_upper_bound(upper, omega, cert->dimension, found->precision)) {
        message_set(&found->why, "Φ is not shown to fall all the way to the frequency, which must "
                                 "lie just before the bottom of its first dip");
    } else if (fmpq_cmp(upper, allowed) > 0) {
        message_set(&found->why, "this frequency shows only m <= %s, which is above %s",
                    number_bound(upper, 12, ROUND_UP).text, name);
    } else {
        verdict = VERDICT_PROVED;
        fmpq_sub(found->margin, allowed, upper);
    }
    fmpq_clear(lower);
    fmpq_clear(upper);
    return verdict;
}

static verdict_kind gap_inequality(finding *found, const certificate *cert)
{
    fmpq_t k;
    fmpq_init(k);
    certificate_k(k, cert);
    const verdict_kind verdict = dip_is_within(found, cert, k, "k");
    fmpq_clear(k);
    return verdict;
}

/* (O1), as m <= (1 - rate) / Lambda. */
static verdict_kind fugacity_inequality(finding *found, const certificate *cert)
{
    fmpq_t allowed;
    fmpq_init(allowed);
    fmpq_one(allowed);
    fmpq_sub(allowed, allowed, cert->rate);
    fmpq_div(allowed, allowed, cert->constants + OVERLAP_FUGACITY);
    const verdict_kind verdict = dip_is_within(found, cert, allowed, "(1 − ε)/Λ in (O1)");
    fmpq_clear(allowed);
    return verdict;
}

/* (O2), by Lemma S2. */
static verdict_kind occupancy_inequality(finding *found, const certificate *cert)
{
    const fmpq *alpha = cert->constants + OVERLAP_ALPHA;
    verdict_kind verdict = VERDICT_UNDECIDED;
    fmpq_t lower, upper;
    fmpq_init(lower);
    fmpq_init(upper);
    occupancy_bounds(lower, upper, cert, found->precision);
    if (fmpq_cmp(alpha, lower) < 0) {
        verdict = VERDICT_FALSE;
        fmpq_sub(found->margin, alpha, lower);
        message_set(&found->why, "the right side of (O2) reaches %s, which is above alpha",
                    number_bound(lower, 12, ROUND_DOWN).text);
    } else if (fmpq_cmp(alpha, upper) < 0) {
        message_set(&found->why, "the tangent at this radius shows (O2) only for alpha >= %s",
                    number_bound(upper, 12, ROUND_UP).text);
    } else {
        verdict = VERDICT_PROVED;
        fmpq_sub(found->margin, alpha, upper);
    }
    fmpq_clear(lower);
    fmpq_clear(upper);
    return verdict;
}

/* (O3), exactly. */
static verdict_kind theta_inequality(finding *found, const certificate *cert)
{
    overlap_theta(found->margin, cert);
    if (fmpq_sgn(found->margin) > 0)
        return VERDICT_PROVED;
    message_set(&found->why, "θ in (O3) is not positive");
    return VERDICT_FALSE;
}

static void decide(finding *found, const certificate *cert, inequality *holds)
{
    found->verdict = holds(found, cert);
    while (found->verdict == VERDICT_UNDECIDED && found->precision < LAST_PRECISION) {
        found->precision *= 2;
        found->verdict = holds(found, cert);
    }
    if (found->verdict == VERDICT_PROVED)
        found->why.text[0] = '\0';
}

/* Of two findings on parts of one claim, whether the first has more to say on the whole. */
static int outweighs(const finding *part, const finding *other)
{
    static const int weight[] = {
        [VERDICT_PROVED] = 0, [VERDICT_UNDECIDED] = 1, [VERDICT_FALSE] = 2};
    if (part->verdict == VERDICT_PROVED && other->verdict == VERDICT_PROVED)
        return fmpq_cmp(part->margin, other->margin) < 0;
    return weight[part->verdict] > weight[other->verdict];
}

/* Adds one more inequality to those that `found` has decided. */
static void decide_too(finding *found, const certificate *cert, inequality *holds)
{
    finding part;
    finding_init(&part);
    decide(&part, cert, holds);
    found->precision = FLINT_MAX(found->precision, part.precision);
    if (outweighs(&part, found)) {
        found->verdict = part.verdict;
        found->why = part.why;
        fmpq_set(found->margin, part.margin);
    }
    finding_clear(&part);
}

/* The reader has seen to this for a file, but not for a certificate that a search has made. */
static int is_well_formed(finding *found, const certificate *cert)
{
    const char *fault = spectral_rate_fault(cert->rate);
    if (fmpq_sgn(cert->density) <= 0)
        fault = "the density must be positive";
    for (int i = 0; i < cert->claim->constant_count && fault == NULL; i++)
        fault = spectral_constant_fault(cert, i);
    if (fault != NULL)
        message_set(&found->why, "%s", fault);
    return fault == NULL;
}

void gap_check(finding *found, const certificate *cert)
{
    if (is_well_formed(found, cert))
        decide(found, cert, gap_inequality);
}

void overlap_check(finding *found, const certificate *cert)
{
    if (!is_well_formed(found, cert))
        return;
    decide(found, cert, fugacity_inequality);
    decide_too(found, cert, occupancy_inequality);
    decide_too(found, cert, theta_inequality);
}
