/* Prints the seconds that one volume's elementary functions take in Arb, and in MPFI: in the
   plane, two arctangents and a square root, on inexact arguments at 64 bits. */
#include <time.h>

#include "geometry/arb_headers.h"

#include <mpfi.h>

enum { PRECISION = 64, ARGUMENTS = 1000, ROUNDS = 15 };

static double now(void)
{
    return (double)clock() / CLOCKS_PER_SEC;
}

static double time_arb(void)
{
    arb_ptr x = _arb_vec_init(ARGUMENTS + 1), out = x + ARGUMENTS;
    for (ulong i = 0; i < ARGUMENTS; i++) {
        arb_set_ui(x + i, i + 1);
        arb_div_ui(x + i, x + i, ARGUMENTS + 3, PRECISION);
    }
    const double start = now();
    for (int i = 0; i < ARGUMENTS; i++) {
        arb_sqrt(out, x + i, PRECISION);
        arb_atan(out, x + i, PRECISION);
        arb_atan(out, x + ARGUMENTS - 1 - i, PRECISION);
    }
    const double seconds = now() - start;
    _arb_vec_clear(x, ARGUMENTS + 1);
    return seconds / ARGUMENTS;
}

static double time_mpfi(void)
{
    static mpfi_t x[ARGUMENTS + 1];
    for (unsigned long i = 0; i <= ARGUMENTS; i++) {
        mpfi_init2(x[i], PRECISION);
        mpfi_set_ui(x[i], i + 1);
        mpfi_div_ui(x[i], x[i], ARGUMENTS + 3);
    }
    const double start = now();
    for (int i = 0; i < ARGUMENTS; i++) {
        mpfi_sqrt(x[ARGUMENTS], x[i]);
        mpfi_atan(x[ARGUMENTS], x[i]);
        mpfi_atan(x[ARGUMENTS], x[ARGUMENTS - 1 - i]);
    }
    const double seconds = now() - start;
    for (int i = 0; i <= ARGUMENTS; i++)
        mpfi_clear(x[i]);
    return seconds / ARGUMENTS;
}

static double best_of_rounds(double (*measure)(void))
{
    double best = measure();
    for (int round = 1; round < ROUNDS; round++) {
        const double seconds = measure();
        best = seconds < best ? seconds : best;
    }
    return best;
}

int main(void)
{
    printf("%.3g %.3g\n", best_of_rounds(time_arb), best_of_rounds(time_mpfi));
    return 0;
}
