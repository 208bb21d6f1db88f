#include "certify/spectral/search.h"

#include "certify/spectral/witness.h"

/* The default rate would cost the highest density a relative 1e-6. This one, with the rounding of
   the density, costs it less than 1e-9. */
enum { EXTREME_RATE_EXPONENT = -10, DENSITY_DIGITS = 11, RATE_DIGITS = 6, SAFETY_BITS = 36 };

/* A witness grows by one digit at a time while it is short, and then by doubling. */
enum { FEWEST_DIGITS = 4, SHORT_DIGITS = 16, MOST_DIGITS = 256 };

/* An estimate is trusted to half of its bits. */
enum { FIRST_BITS = 64, LAST_BITS = 1024 };

typedef struct {
    void (*set_witness)(certificate *cert, slong digits);
    void (*highest_density)(fmpq_t density, slong dimension, const fmpq_t rate, slong bits);
    void (*highest_rate)(fmpq_t rate, slong dimension, const fmpq_t density, slong bits);
} guesses;

static const guesses for_gap = {gap_set_witness, gap_highest_density, gap_highest_rate};
static const guesses for_overlap = {overlap_set_witness, overlap_highest_density,
                                    overlap_highest_rate};

/* Rounds down, and by a relative 2^-SAFETY_BITS at least. That is far more than an estimate's
   error, and leaves room for a short witness. */
static void round_safely(fmpq_t value, slong digits)
{
    fmpq_t safety;
    fmpq_init(safety);
    fmpq_div_2exp(safety, value, SAFETY_BITS);
    fmpq_sub(value, value, safety);
    number_round_digits(value, value, digits, ROUND_DOWN);
    fmpq_clear(safety);
}

static void reach(fmpq_t density, slong dimension, const fmpq_t rate, const guesses *guess)
{
    guess->highest_density(density, dimension, rate, FIRST_BITS);
    round_safely(density, DENSITY_DIGITS);
}

/* Estimates by how much the certificate's rate could rise at its density; that is negative if it
   must fall. Returns 0 if it is too near 0 to tell. */
static int estimate_room(fmpq_t room, const certificate *cert, const guesses *guess)
{
    int is_clear = 0;
    fmpq_t size;
    fmpq_init(size);
    for (slong bits = FIRST_BITS; bits <= LAST_BITS && !is_clear; bits *= 2) {
        guess->highest_rate(room, cert->dimension, cert->density, bits);
        fmpq_sub(room, room, cert->rate);
        fmpq_abs(size, room);
        fmpq_mul_2exp(size, size, (ulong)bits / 2);
        is_clear = fmpq_cmp_si(size, 1) > 0;
    }
    fmpq_clear(size);
    return is_clear;
}

/* Sets a rate that was left open. Returns 0 if no witness is worth seeking; an open rate is then 0.
 */
static int settle_rate(certificate *cert, const request *asked, const guesses *guess)
{
    fmpq_t room;
    fmpq_init(room);
    if (asked->rate == NULL)
        fmpq_zero(cert->rate);
    const int is_clear = estimate_room(room, cert, guess);
    const int has_room = is_clear && fmpq_sgn(room) > 0;
    if (has_room && asked->rate == NULL) {
        round_safely(room, RATE_DIGITS);
        if (asked->best_rate)
            fmpq_set(cert->rate, room);
        else
            number_power_of_ten(cert->rate,
                                FLINT_MIN(number_magnitude(room), DEFAULT_RATE_EXPONENT));
    }
    fmpq_clear(room);
    return has_room || (!is_clear && asked->rate != NULL);
}

static void find_shortest_witness(finding *found, certificate *cert, const guesses *guess)
{
    slong digits = FEWEST_DIGITS;
    while (digits <= MOST_DIGITS) {
        guess->set_witness(cert, digits);
        if (check_certificate(found, cert) == VERDICT_PROVED)
            return;
        digits += digits < SHORT_DIGITS ? 1 : digits;
    }
    /* These constants failed, which says nothing of others. */
    finding_clear(found);
    finding_init(found);
}

static void find(finding *found, certificate *cert, const request *asked, const guesses *guess)
{
    request_state(cert, asked);
    certificate_resize(cert, 0);
    found->verdict = VERDICT_UNDECIDED;
    if (asked->density == NULL) {
        if (asked->rate == NULL)
            number_power_of_ten(cert->rate, EXTREME_RATE_EXPONENT);
        reach(cert->density, cert->dimension, cert->rate, guess);
    }
    if (asked->density == NULL || settle_rate(cert, asked, guess))
        find_shortest_witness(found, cert, guess);
    found->finder = "bisection";
}

void gap_find(finding *found, certificate *cert, const request *asked)
{
    find(found, cert, asked, &for_gap);
}

void gap_reach(fmpq_t density, slong dimension, const fmpq_t rate)
{
    reach(density, dimension, rate, &for_gap);
}

void overlap_find(finding *found, certificate *cert, const request *asked)
{
    find(found, cert, asked, &for_overlap);
}

void overlap_reach(fmpq_t density, slong dimension, const fmpq_t rate)
{
    reach(density, dimension, rate, &for_overlap);
}
