#include "geometry/far_pairs.h"

#include "geometry/ball_share.h"

/* J(a) / J(pi) is the regularised incomplete beta function I_x((D+1)/2, (D+1)/2) at the height
   x = (1 - cos a) / 2. */
static void cap_share(arb_t share, const fmpq_t cosine, slong dimension, slong prec)
{
    fmpq_t height;
    arb_t parameter, argument;
    fmpq_init(height);
    arb_init(parameter);
    arb_init(argument);
    fmpq_one(height);
    fmpq_sub(height, height, cosine);
    fmpq_div_2exp(height, height, 1);
    arb_set_fmpq(argument, height, prec);
    arb_set_si(parameter, dimension + 1);
    arb_mul_2exp_si(parameter, parameter, -1);
    arb_hypgeom_beta_lower(share, parameter, parameter, argument, 1, prec);
    fmpq_clear(height);
    arb_clear(parameter);
    arb_clear(argument);
}

/* With cos a = 1/s and M = (t J(2a) - J(a)) / J(pi), q' = 2M and q = t (M - J(a) / J(pi)). */
void geo_far_pairs(arb_t measure, arb_t slope, const fmpq_t s, slong dimension, slong prec)
{
    if (fmpq_cmp_si(s, 1) <= 0) {
        arb_zero(measure);
        arb_zero(slope);
        return;
    }
    fmpq_t cosine, volume;
    arb_t t, single_angle, double_angle, crescent;
    fmpq_init(cosine);
    fmpq_init(volume);
    arb_init(t);
    arb_init(single_angle);
    arb_init(double_angle);
    arb_init(crescent);
    geo_mean_ball_share(volume, s, s, dimension);
    arb_set_fmpq(t, volume, prec);

    fmpq_inv(cosine, s);
    cap_share(single_angle, cosine, dimension, prec);
    fmpq_mul(cosine, cosine, cosine);
    fmpq_mul_2exp(cosine, cosine, 1);
    fmpq_sub_si(cosine, cosine, 1);
    cap_share(double_angle, cosine, dimension, prec);

    arb_mul(crescent, t, double_angle, prec);
    arb_sub(crescent, crescent, single_angle, prec);
    arb_mul_2exp_si(slope, crescent, 1);
    arb_sub(measure, crescent, single_angle, prec);
    arb_mul(measure, measure, t, prec);
    fmpq_clear(cosine);
    fmpq_clear(volume);
    arb_clear(t);
    arb_clear(single_angle);
    arb_clear(double_angle);
    arb_clear(crescent);
}
