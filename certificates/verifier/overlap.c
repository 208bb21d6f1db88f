/* `overlap`: (O1), (O2) and (O3) of docs/spectral.md. U(t) is the right side of (O2). */
#include "claims.h"
#include "fourier.h"
#include "margin.h"

/* q(t) and q'(t) at t = (s/2)^D, for 1 <= s <= 2. With cos a = 1/s,
   q = t (t J(2a) - 2 J(a)) / J(pi) and q' = 2 (t J(2a) - J(a)) / J(pi). */
static void far_pairs(mpfi_ptr q, mpfi_ptr q_prime, mpq_srcptr s, arithmetic *in)
{
    RATIONAL(t);
    RATIONAL(one);
    RATIONAL(cos_a);
    RATIONAL(cos_2a); /* 2 cos^2 a - 1 */
    share_within(t, s, in->dimension);
    mpq_set_ui(one, 1, 1);
    mpq_inv(cos_a, s);
    mpq_mul(cos_2a, cos_a, cos_a);
    mpq_add(cos_2a, cos_2a, cos_2a);
    mpq_sub(cos_2a, cos_2a, one);

    INTERVAL(J_a, &in->pool);
    INTERVAL(J_2a, &in->pool);
    INTERVAL(difference, &in->pool); /* t J(2a) - J(a), like both of them over J(pi) */
    cap_fraction(J_a, cos_a, in);
    cap_fraction(J_2a, cos_2a, in);
    mpfi_mul_q(difference, J_2a, t);
    mpfi_sub(difference, difference, J_a);

    mpfi_sub(q, difference, J_a);
    mpfi_mul_q(q, q, t);
    mpfi_mul_ui(q_prime, difference, 2);
}

/* The tangent to U at the radius s, followed as far as some t. */
typedef struct {
    const certificate *c;
    mpq_srcptr s, t;
} tangent;

/* alpha less the tangent's value. With t_s = (s/2)^D, that is
       (alpha - 1/fugacity - (1 - beta) t) + (beta - 1/2) fugacity (q(t_s) + (t - t_s) q'(t_s)).
   The first bracket is found exactly, so that a tie is proved when the rest is 0. */
static void room_above_tangent(mpfi_ptr margin, const void *subject, arithmetic *in)
{
    const tangent *const line = subject;
    const certificate *const c = line->c;

    RATIONAL(bracket);
    RATIONAL(linear_term);
    mpq_set_ui(linear_term, 1, 1);
    mpq_sub(linear_term, linear_term, c->beta);
    mpq_mul(linear_term, linear_term, line->t);
    mpq_inv(bracket, c->fugacity);
    mpq_sub(bracket, c->alpha, bracket);
    mpq_sub(bracket, bracket, linear_term);

    RATIONAL(weight);
    mpq_set_ui(weight, 1, 2);
    mpq_sub(weight, c->beta, weight);
    mpq_mul(weight, weight, c->fugacity);

    RATIONAL(t_minus_t_s);
    share_within(t_minus_t_s, line->s, c->dimension);
    mpq_sub(t_minus_t_s, line->t, t_minus_t_s);

    INTERVAL(tangent_to_q, &in->pool);
    INTERVAL(q_prime, &in->pool);
    far_pairs(tangent_to_q, q_prime, line->s, in);
    add_product(tangent_to_q, t_minus_t_s, q_prime, &in->pool);

    mpfi_set_q(margin, bracket);
    add_product(margin, weight, tangent_to_q, &in->pool);
}

/* Is the tangent at s at most alpha at t? */
static finding check_tangent(const certificate *c, mpq_srcptr s, mpq_srcptr t, ladder *precisions)
{
    const tangent line = {c, s, t};
    return decide(room_above_tangent, &line, AT_LEAST_ZERO, precisions);
}

/* (O2). U is concave, as beta >= 1/2, so it lies under its tangent at the certificate's radius. The
   tangent is greatest at t = 0 or at t = 1. */
static finding lemma_S2(const certificate *c, ladder *precisions)
{
    RATIONAL(zero);
    RATIONAL(one);
    mpq_set_ui(one, 1, 1);
    const finding at_0 = check_tangent(c, c->radius, zero, precisions);
    const finding at_1 = check_tangent(c, c->radius, one, precisions);
    return about(TANGENT, both(at_0, at_1));
}

/* (O3): theta = 1 - (alpha + beta) 2^D density > 0. */
static finding positive_theta(const certificate *c)
{
    RATIONAL(occupied);
    RATIONAL(theta);
    mpq_add(occupied, c->alpha, c->beta);
    mpq_mul(occupied, occupied, c->density);
    mpq_mul_2exp(occupied, occupied, c->dimension);
    mpq_set_ui(theta, 1, 1);
    mpq_sub(theta, theta, occupied);
    return about(POSITIVE_THETA, decide_exactly(theta, ABOVE_ZERO));
}

/* Looks for a point at which U(t) > alpha, among t = 0, the certificate's radius and t = 1. At each
   the tangent is U itself: for t = 0, because U is linear up to s = 1. */
static finding occupancy_at_points(const certificate *c, ladder *precisions)
{
    RATIONAL(zero);
    RATIONAL(one);
    RATIONAL(two);
    RATIONAL(t_s);
    mpq_set_ui(one, 1, 1);
    mpq_set_ui(two, 2, 1);
    share_within(t_s, c->radius, c->dimension);

    const tangent points[] = {{c, one, zero}, {c, c->radius, t_s}, {c, two, one}};
    for (size_t i = 0; i < sizeof points / sizeof *points; i++) {
        const finding found = check_tangent(c, points[i].s, points[i].t, precisions);
        if (found.outcome == FAILS)
            return about(OCCUPANCY_AT_POINT, found);
    }
    return (finding){.outcome = UNCHECKED};
}

/* The claim is not proved. Returns what disproves it, if anything does, or else `failure`. */
static finding explain(finding failure, const certificate *c, const dip_bound *O1,
                       ladder *precisions)
{
    const finding necessary[] = {positive_theta(c), dip_at_frequency(O1, precisions),
                                 occupancy_at_points(c, precisions)};
    for (size_t i = 0; i < sizeof necessary / sizeof *necessary; i++)
        if (necessary[i].outcome == FAILS)
            return necessary[i];
    return failure;
}

finding verify_overlap(const certificate *c)
{
    RATIONAL(one_minus_rate);
    mpq_set_ui(one_minus_rate, 1, 1);
    mpq_sub(one_minus_rate, one_minus_rate, c->rate);
    const dip_bound O1 = {
        .weight = c->fugacity, .allowance = one_minus_rate, .frequency = c->frequency};

    ladder precisions = {.dimension = c->dimension};
    finding verdict = lemma_S1(&O1, &precisions);
    verdict = both(verdict, lemma_S2(c, &precisions));
    verdict = both(verdict, positive_theta(c));
    if (verdict.outcome != HOLDS)
        verdict = explain(verdict, c, &O1, &precisions);
    clear_ladder(&precisions);
    return verdict;
}
