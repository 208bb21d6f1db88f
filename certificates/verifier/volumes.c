/* The volumes (3), (4) and (5). No divisor contains 0, so every interval is bounded. */
#include "volumes.h"

static void power(mpfi_ptr out, mpfi_srcptr base, unsigned long exponent)
{
    for (mpfi_set(out, base); exponent > 1; exponent--)
        mpfi_mul(out, out, base);
}

/* Replaces t by atan t = atan c + atan z, where z = (t - c)/(1 + tc). The knot c in [-1, 1] is
   guessed in doubles, but any knot with 1 + tc > 0 is correct. For every real z and n,
   atan z = z (1 - z^2/3 + z^4/5 - ... + r z^2n) for some r in [-1, 1]. */
static void arctangent(mpfi_ptr t, verify_volumes *v)
{
    const double guess = mpfr_get_d(&t->left, MPFR_RNDN);
    const long knot = guess >= -1 && guess <= 1 ? (long)((guess + 1) * VERIFY_KNOTS + 0.5) : 0;
    mpfi_set_d(v->z, (double)(knot - VERIFY_KNOTS) / VERIFY_KNOTS);
    if (mpfi_nan_p(v->arctan[knot])) /* the table fills as it is used */
        mpfi_atan(v->arctan[knot], v->z);
    mpfi_mul(v->u, t, v->z);
    mpfi_add(v->u, v->u, v->series[0]); /* 1 + tc */
    if (mpfr_sgn(&v->u->left) <= 0) {
        mpfi_atan(t, t);
        return;
    }
    mpfi_sub(v->z, t, v->z);
    mpfi_div(v->z, v->z, v->u);
    mpfi_sqr(v->u, v->z);
    mpfi_interv_si(t, -1, 1);
    for (unsigned long n = v->terms; n-- > 0;) {
        mpfi_mul(t, t, v->u);
        mpfi_add(t, t, v->series[n]);
    }
    mpfi_mul(t, t, v->z);
    mpfi_add(t, t, v->arctan[knot]);
}

/* K(D) = r^D J(a) for the point (x, h) = r (cos a, sin a) with h >= 0, given rr = r^2. Integration
   by parts gives n K(n) = (n - 1) r^2 K(n - 2) - x h^(n-1), from K(1) = r - x or K(0) = a. */
static void cap(mpfi_ptr out, mpfi_srcptr r, mpfi_srcptr rr, verify_volumes *v)
{
    if (v->dimension % 2) {
        mpfi_sub(out, r, v->x);
    } else if (!mpfi_has_zero(v->x) && mpfr_cmpabs(&v->x->left, &v->h->left) >= 0) {
        mpfi_div(out, v->h, v->x); /* a = atan(h/x), plus pi if x < 0 */
        arctangent(out, v);
        if (mpfr_sgn(&v->x->left) < 0)
            mpfi_add(out, out, v->pi);
    } else if (!mpfi_has_zero(v->h)) {
        mpfi_div(out, v->x, v->h); /* a = pi/2 - atan(x/h) */
        arctangent(out, v);
        mpfi_div_2ui(v->u, v->pi, 1);
        mpfi_sub(out, v->u, out);
    } else {
        mpfi_interv_ui(out, 0, 4); /* too near the origin to tell */
    }
    for (unsigned long n = 2 + v->dimension % 2; n <= v->dimension; n += 2) {
        mpfi_mul(v->t, n < 4 ? v->x : v->t, n == 2 ? v->h : v->hh); /* x h^(n-1) */
        mpfi_mul(out, out, rr);
        mpfi_mul_ui(out, out, n - 1);
        mpfi_sub(out, out, v->t);
        mpfi_div_ui(out, out, n);
    }
}

void verify_volume(mpfi_ptr m, mpfi_ptr slope, mpq_srcptr s, mpq_srcptr l, verify_volumes *v)
{
    if (!mpq_equal(l, v->last_l)) {
        mpq_set(v->last_l, l);
        mpq_sub(v->gap, l, v->radius);
        mpq_abs(v->gap, v->gap);
        mpfi_set_q(v->l, l);
    }
    s = s && mpq_cmp(s, v->radius) < 0 ? s : v->radius;
    mpfi_set_q(v->s, s);
    if (mpq_cmp(s, v->gap) <= 0) { /* decided exactly: the spheres do not cross */
        mpfi_mul_d(v->s, v->s, mpq_cmp(l, v->radius) > 0 ? 0.5 : 0);
        power(m ? m : v->t, v->s, v->dimension); /* (s/2)^D outside B(x), and 0 inside */
        mpfi_set_ui(v->h, mpq_sgn(l) == 0 && s == v->radius ? 2 : 0); /* (5) holds at l = 0 too */
    } else {
        mpfi_sqr(v->ss, v->s);
        mpfi_sub(v->x, v->four, v->ss);
        mpfi_div(v->x, v->x, v->l);
        mpfi_sub(v->x, v->x, v->l);
        mpfi_div_2ui(v->x, v->x, 1); /* -x0 = s cos(pi - theta) */
        mpfi_sqr(v->hh, v->x);
        mpfi_sub(v->hh, v->ss, v->hh);
        if (mpfr_sgn(&v->hh->left) < 0) /* the true h^2 is positive */
            mpfr_set_zero(&v->hh->left, 1);
        mpfi_sqrt(v->h, v->hh);
        if (m) { /* (3) */
            cap(m, v->s, v->ss, v);
            mpfi_add(v->x, v->x, v->l); /* l - x0 = 2 cos(phi) */
            cap(v->cap, v->two, v->four, v);
            mpfi_sub(m, m, v->cap);
            mpfi_div(m, m, v->ball);
        }
    }
    if (slope) { /* (4) */
        power(slope, v->h, v->dimension - 1);
        mpfi_div(slope, slope, v->ball);
    }
}

/* Initialises every interval, or clears them all if the precision is 0. */
static void each_interval(verify_volumes *v, mpfr_prec_t precision)
{
    mpfi_ptr all[] = {v->pi, v->two, v->four, v->ball, v->l, v->s, v->ss, v->x,
                      v->h,  v->hh,  v->cap,  v->t,    v->u, v->z, NULL};
    for (mpfi_ptr *x = all; *x; x++)
        precision ? mpfi_init2(*x, precision) : mpfi_clear(*x);
    for (int i = 0; i <= 2 * VERIFY_KNOTS; i++)
        precision ? mpfi_init2(v->arctan[i], precision) : mpfi_clear(v->arctan[i]);
    for (unsigned long n = 0; n < v->terms; n++)
        precision ? mpfi_init2(v->series[n], precision) : mpfi_clear(v->series[n]);
}

void verify_volumes_init(verify_volumes *v, unsigned long dimension, mpfr_prec_t precision)
{
    v->dimension = dimension;
    v->terms = precision < 4096 ? (unsigned long)precision / 18 : VERIFY_TERMS; /* z^2 <= 2^-18 */
    each_interval(v, precision);
    for (unsigned long n = 0; n < v->terms; n++) {
        mpfi_set_si(v->t, n % 2 ? -1 : 1);
        mpfi_div_ui(v->series[n], v->t, 2 * n + 1);
    }
    mpq_inits(v->radius, v->last_l, v->gap, NULL);
    mpq_set_ui(v->radius, 2, 1);
    mpq_set_si(v->last_l, -1, 1);
    mpfi_const_pi(v->pi);
    mpfi_set_ui(v->two, 2);
    mpfi_set_ui(v->four, 4);
    mpfi_set_si(v->x, -2); /* the whole ball is the cap of angle pi */
    mpfi_set_ui(v->h, 0);
    mpfi_set_ui(v->hh, 0);
    cap(v->ball, v->two, v->four, v);
}

void verify_volumes_clear(verify_volumes *v)
{
    each_interval(v, 0);
    mpq_clears(v->radius, v->last_l, v->gap, NULL);
}
