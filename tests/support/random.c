#include "tests/support/random.h"

#include <criterion/criterion.h>
#include <stdlib.h>

slong random_below(slong bound)
{
    static unsigned short state[3] = {1544, 2, 4};
    return nrand48(state) % bound;
}

void random_between(fmpq_t out, const fmpq_t low, const fmpq_t high)
{
    const slong denominator = 1 + random_below(random_below(2) ? 40 : 100000);
    fmpq_t share, span;
    fmpq_init(share);
    fmpq_init(span);
    fmpq_set_si(share, 1 + random_below(denominator), (ulong)denominator);
    fmpq_sub(span, high, low);
    fmpq_mul(span, span, share);
    fmpq_add(out, low, span);
    fmpq_clear(share);
    fmpq_clear(span);
}

const fmpq *exactly(const char *text)
{
    static fmpq ring[64];
    static unsigned next;
    fmpq *value = ring + next++ % 64;
    cr_assert_null(number_parse(value, text), "bad constant %s", text);
    return value;
}
