/* The product of a sparse line and a vector of long integers, where nearly all the time goes.

   Positive and negative terms are summed apart, so that limbs are only ever added. Terms with a
   short coefficient are added eight at a time, in one pass over the sum with one carry chain. */
#include "exact_lp/sparse.h"

/* With B = 2^FLINT_BITS, eight coefficients below B/8 sum to at most B - 8. Their products with a
   limb each, a limb of the sum and a carry are then at most (B - 6)(B - 1): two limbs. */
enum { BATCH = 8 };
static const mp_limb_t SHORT_LIMIT = (mp_limb_t)1 << (FLINT_BITS - 3);

typedef struct {
    const mp_limb_t *limbs;
    mp_size_t size;
    mp_limb_t coefficient;
} term;

/* `size` exceeds the length of every product, so fewer than B products cannot overflow it. */
typedef struct {
    mpz_ptr owner;
    mp_limb_t *limbs;
    mp_size_t size;
    term batch[BATCH];
    int waiting;
} accumulator;

static void accumulator_init(accumulator *sum, mpz_t owner)
{
    mpz_limbs_finish(owner, 0);
    sum->owner = owner;
    sum->limbs = NULL;
    sum->size = 0;
    sum->waiting = 0;
}

static void grow(accumulator *sum, mp_size_t size)
{
    mpz_limbs_finish(sum->owner, sum->size);
    const mp_size_t used = (mp_size_t)mpz_size(sum->owner);
    sum->limbs = mpz_limbs_modify(sum->owner, size);
    sum->size = size;
    mpn_zero(sum->limbs + used, size - used);
}

static void add_carry(accumulator *sum, mp_size_t position, mp_limb_t carry)
{
    for (mp_limb_t *limb = sum->limbs + position; carry != 0; limb++) {
        *limb += carry;
        carry = *limb < carry;
    }
}

/* sum += coefficient * limbs * B^shift */
static void add_product(accumulator *sum, mp_size_t shift, const mp_limb_t *limbs, mp_size_t size,
                        mp_limb_t coefficient)
{
    add_carry(sum, shift + size, mpn_addmul_1(sum->limbs + shift, limbs, size, coefficient));
}

/* Adds the lowest `size` limbs of each term and returns the carry. GCC makes the better code of
   FLINT's two-limb macros, and Clang of a two-limb type. */
static mp_limb_t add_low_limbs(mp_limb_t *restrict sum, const term *batch, mp_size_t size)
{
    mp_limb_t carry = 0;
    for (mp_size_t n = 0; n < size; n++) {
#if defined(__clang__) && defined(__SIZEOF_INT128__) && FLINT_BITS == 64
        __uint128_t total = sum[n];
#pragma GCC unroll 8
        for (int k = 0; k < BATCH; k++)
            total += (__uint128_t)batch[k].limbs[n] * batch[k].coefficient;
        total += carry;
        sum[n] = (mp_limb_t)total;
        carry = (mp_limb_t)(total >> FLINT_BITS);
#else
        mp_limb_t low = sum[n], high = 0;
#pragma GCC unroll 8
        for (int k = 0; k < BATCH; k++) {
            mp_limb_t product_low, product_high;
            umul_ppmm(product_high, product_low, batch[k].limbs[n], batch[k].coefficient);
            add_ssaaaa(high, low, high, low, product_high, product_low);
        }
        add_ssaaaa(high, low, high, low, 0, carry);
        sum[n] = low;
        carry = high;
#endif
    }
    return carry;
}

static void flush(accumulator *sum)
{
    mp_size_t shared = 0;
    if (sum->waiting == BATCH) {
        shared = sum->batch[0].size;
        for (int k = 1; k < BATCH; k++)
            shared = FLINT_MIN(shared, sum->batch[k].size);
        add_carry(sum, shared, add_low_limbs(sum->limbs, sum->batch, shared));
    }
    for (const term *next = sum->batch; next < sum->batch + sum->waiting; next++)
        if (next->size > shared)
            add_product(sum, shared, next->limbs + shared, next->size - shared, next->coefficient);
    sum->waiting = 0;
}

/* sum += |entry * value| */
static void add_term(accumulator *sum, const lp_entry *entry, const mpz_t value)
{
    const mp_limb_t *limbs = value->_mp_d;
    const mp_size_t size = (mp_size_t)mpz_size(value), entry_size = FLINT_ABS(entry->size);
    if (sum->size <= size + entry_size)
        grow(sum, size + entry_size + 1);

    if (entry_size > 1) {
        for (mp_size_t n = 0; n < entry_size; n++)
            if (entry->limbs[n] != 0)
                add_product(sum, n, limbs, size, entry->limbs[n]);
    } else if (entry->limb >= SHORT_LIMIT) {
        add_product(sum, 0, limbs, size, entry->limb);
    } else {
        sum->batch[sum->waiting++] = (term){limbs, size, entry->limb};
        if (sum->waiting == BATCH)
            flush(sum);
    }
}

void lp_dot(mpz_t sum, const lp_line *line, mpz_srcptr vector)
{
    mpz_t negative;
    mpz_init(negative);
    accumulator parts[2];
    accumulator_init(parts, sum);
    accumulator_init(parts + 1, negative);

    for (slong n = 0; n < line->length; n++) {
        const lp_entry *entry = line->entries + n;
        mpz_srcptr value = vector + entry->index;
        if (mpz_sgn(value) != 0)
            add_term(parts + ((entry->size < 0) != (mpz_sgn(value) < 0)), entry, value);
    }

    for (int k = 0; k < 2; k++) {
        flush(parts + k);
        mpz_limbs_finish(parts[k].owner, parts[k].size);
    }
    if (mpz_sgn(negative) != 0)
        mpz_sub(sum, sum, negative);
    mpz_clear(negative);
}
