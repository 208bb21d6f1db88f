#include "certify/common/balls.h"

static void exact_end(arf_t end, const arb_t ball, rounding direction)
{
    /* Arb's conversions of a ball that is not finite give numbers that mean nothing. */
    if (!arb_is_finite(ball))
        flint_abort();
    if (direction == ROUND_UP)
        arb_get_ubound_arf(end, ball, ARF_PREC_EXACT);
    else
        arb_get_lbound_arf(end, ball, ARF_PREC_EXACT);
}

void ball_end(fmpq_t end, const arb_t ball, rounding direction)
{
    arf_t exact;
    arf_init(exact);
    exact_end(exact, ball, direction);
    arf_get_fmpq(end, exact);
    arf_clear(exact);
}

void ball_end_scaled(fmpz_t multiple, const arb_t ball, slong bits, rounding direction)
{
    arf_t exact;
    arf_init(exact);
    exact_end(exact, ball, direction);
    arf_mul_2exp_si(exact, exact, bits);
    arf_get_fmpz(multiple, exact, direction == ROUND_UP ? ARF_RND_CEIL : ARF_RND_FLOOR);
    arf_clear(exact);
}

slong balls_least(arb_srcptr balls, slong count, rounding direction)
{
    slong index = 0;
    arf_t least, end;
    arf_init(least);
    arf_init(end);
    for (slong i = 0; i < count; i++) {
        exact_end(end, balls + i, direction);
        if (i == 0 || arf_cmp(end, least) < 0) {
            arf_swap(least, end);
            index = i;
        }
    }
    arf_clear(least);
    arf_clear(end);
    return index;
}
