/* The claims gap and overlap. */
#include <stdio.h>
#include <stdlib.h>
#include <gmp.h>
#include <mpfr.h>
#include "tests/verifier/samples.h"

SHELL_SUITE(spectral);

static const char FALSE_CLAIM[] = "not proved: the claim is false: ";
static const char WRONG_SIDE[] = "not proved: undecided, as the witness fails: the frequency must";
static const char LOOSE_DIPS[] = "not proved: undecided, as the witness fails: this frequency";
static const char HIGH_TANGENT[] = "not proved: undecided, as the witness fails: the tangent";
static const char HIGH_POINT[] = "not proved: the claim is false: the right side of (O2)";

/* Runs the verifier on an example with some values replaced, as in "rate 0.1;beta 1". */
static shell_result expect_changed(int status, const char *text, const char *example,
                                   const char *changes)
{
    char script[1024] = "", key[32], value[128];
    int used = 0;
    write_examples();
    for (; sscanf(changes, "%31s %127[^;]%n", key, value, &used) == 2; changes += used) {
        const size_t length = strlen(script);
        snprintf(script + length, sizeof script - length, "s|^%s .*|%s %s|;", key, key, value);
        if (changes[used] == ';')
            used++;
    }
    return shell_expect(status, text, "sed '%s' %s | hdcert-verify -", script, example);
}

/* The margins are mpmath's: k - 0.1322795, and alpha less the tangent. */
Test(spectral, verdicts_state_what_was_proved)
{
    write_examples();
    cr_assert_str_eq(shell_expect(0, "", "hdcert-verify gap overlap").out,
                     "gap: proved: gap in dimension 2 at density 0.22, rate 0.003; "
                     "least margin >= 6.75e-04\n"
                     "overlap: proved: overlap in dimension 2 at density 0.25, rate 0.29, "
                     "with fugacity 5.3; least margin >= 1.51e-04\n");
    shell_expect(0,
                 "\"status\":\"proved\",\"claim\":\"overlap\",\"dimension\":2,\"density\":\"1/4\","
                 "\"rate\":\"29/100\",\"fugacity\":\"53/10\",\"margin\":\"1.51e-04\",\"message\":",
                 "hdcert-verify --json overlap");
    shell_expect(1, "\"verified\":false,\"status\":\"false\"",
                 "sed s/0.22/0.23/ gap | hdcert-verify --json -");
    shell_expect(1, "\"verified\":false,\"status\":\"undecided\"",
                 "sed s/5.1356/11.6/ gap | hdcert-verify --json -");
}

/* At the density 0.23, k = 0.084 is below m. But it is above the amplitude of Phi at -10, at the
   second dip and at the first crest. */
Test(spectral, only_the_first_dip_is_a_witness)
{
    expect_changed(2, "the frequency must be positive", "gap", "density 0.23;frequency -10");
    expect_changed(1, WRONG_SIDE, "gap", "density 0.23;frequency 11.6");
    expect_changed(1, WRONG_SIDE, "gap", "density 0.23;frequency 8.41");
    expect_changed(1, WRONG_SIDE, "gap", "density 0.23;frequency 8.42");
    expect_changed(2, "the frequency must be positive", "overlap", "rate 0.5;frequency -10");
    expect_changed(1, WRONG_SIDE, "overlap", "rate 0.5;frequency 11.6");
    expect_changed(1, WRONG_SIDE, "overlap", "rate 0.5;frequency 8.42");
    expect_changed(1, WRONG_SIDE, "gap", "frequency 5.1357");
}

/* At the density 0.1, k is above 1, so Psi alone decides. Its first zero is 5.1356. */
Test(spectral, no_later_frequency_passes)
{
    shell_expect(0, "",
                 "for w in $(seq 1 40) $(seq 44 7 200); do printf 'hdcert-certificate 1\\n"
                 "claim gap\\ndimension 2\\ndensity 0.1\\nrate 0.1\\nfrequency %%s/2\\nend\\n' $w "
                 ">w$w; done; hdcert-verify w* >verdicts; test $? = 1");
    cr_assert_str_eq(shell("sed -n 's/: proved.*//p' verdicts | cut -c2- | sort -n | xargs").out,
                     "1 2 3 4 5 6 7 8 9 10\n");
    cr_assert_str_eq(shell("grep -v ': proved' verdicts | grep -vc 'first zero of Psi'").out,
                     "0\n");
    expect_changed(0, "proved: gap", "gap", "density 0.1;frequency 1e-1000");
}

/* By mpmath, at 4 in the plane the amplitude is 0.18503, and Phi = -0.033. */
Test(spectral, the_slope_of_phi_counts)
{
    expect_changed(0, "least margin >= 3.99e-02", "gap", "density 0.2;rate 0.02;frequency 4");
    expect_changed(1, LOOSE_DIPS, "gap", "frequency 4");
    expect_changed(1, LOOSE_DIPS, "overlap", "frequency 4");
}

/* Here k^2 > m^2, and (1 - rate)^2 > (m fugacity)^2. */
Test(spectral, signs_count_and_not_only_squares)
{
    expect_changed(1, "the claim is false: k <= 0", "gap", "density 0.3");
    expect_changed(1, "the claim is false: k <= 0", "gap", "density 0.2;rate 0.2;frequency 1");
    expect_changed(2, "the rate must be below 1", "overlap", "rate 1.9");
    expect_changed(2, "the rate must be below 1", "overlap", "rate 1");
    expect_changed(2, "the rate must be below 1", "gap", "rate 1");
    expect_changed(0, "proved: gap", "gap", "density 1e-6;rate 0.999");
}

Test(spectral, beta_is_at_least_a_half)
{
    expect_changed(0, "proved: overlap", "overlap", "density 0.1;alpha 1;beta 1/2");
    expect_changed(2, "beta must be", "overlap", "density 0.1;alpha 1;beta 0.499999");
}

/* The greatest U is 0.3505, at the radius 1.55. With alpha 0.345, U < alpha at 1.3 and at 1.8. */
Test(spectral, the_tangent_covers_every_t)
{
    expect_changed(1, HIGH_TANGENT, "overlap", "alpha 0.345;radius 1.3");
    expect_changed(1, HIGH_TANGENT, "overlap", "alpha 0.345;radius 1.8");
    expect_changed(1, HIGH_POINT, "overlap", "alpha 0.345");
    expect_changed(1, HIGH_TANGENT, "overlap", "radius 1.5");
    expect_changed(1, HIGH_TANGENT, "overlap", "radius 1.6");
    expect_changed(0, "least margin >= 1.44e-01", "overlap",
                   "density 0.1;rate 0.01;alpha 0.6;radius 1.3");
    expect_changed(0, "least margin >= 1.86e-02", "overlap",
                   "density 0.1;rate 0.01;alpha 0.8;radius 2");
}

Test(spectral, the_ends_of_the_range_can_disprove)
{
    /* U(0) = 1/5.3 = 0.18868, and for this beta U falls from there. */
    expect_changed(1, "exceeds alpha; margin <= -8.67e-03", "overlap",
                   "density 0.1;alpha 0.18;beta 2");
    /* U(1) = 1/5.3 + 1/2. */
    expect_changed(1, "(O2) exceeds alpha; margin <= -8.86e-02", "overlap",
                   "density 0.1;alpha 0.6;beta 1/2");
    /* With q(1) = 0.4134967, U(1) = 0.6567639. */
    expect_changed(1, "(O2) exceeds alpha; margin <= -5.67e-02", "overlap",
                   "density 0.1;alpha 0.6;beta 0.51");
    expect_changed(1, HIGH_POINT, "overlap", "alpha -0.639");
}

/* Where q drops out, the margin is rational. */
Test(spectral, rational_ties_are_proved)
{
    static const char *const ties[][2] = {
        {"beta 1;radius 1;alpha 1/3", "beta 1;radius 1;alpha 0.33"},
        {"beta 1/2;alpha 5/6", "beta 1/2;alpha 0.83"}};
    char changes[128];
    for (int i = 0; i < 8; i++) {
        snprintf(changes, sizeof changes, "dimension %d;density 0.01;fugacity 3;%s", 2 + i / 4,
                 ties[i / 2 % 2][i % 2]);
        expect_changed(i % 2, i % 2 ? HIGH_POINT : "least margin >= 0.00e+00", "overlap", changes);
    }
}

Test(spectral, theta_is_positive)
{
    expect_changed(1, "the claim is false: theta <= 0", "overlap", "alpha 0.361");
    expect_changed(0, "least margin >= 9.99e-41", "overlap",
                   "alpha 0.3609999999999999999999999999999999999999");
    /* A witness that fails does not hide it. */
    expect_changed(1, "theta <= 0", "overlap", "alpha 0.361;frequency 11.6");
    expect_changed(0, "proved: overlap", "overlap", "density 0.2525");
}

/* A row of spectral.tsv, by mpmath at 70 digits from Bessel and incomplete beta functions. Omega is
   the first zero of Psi, rounded down. Beta makes U' vanish at the radius, and alpha is U there. */
typedef struct {
    int dimension;
    char omega[64], m[64], fugacity[64], radius[64], beta[64], alpha[64];
} reference;

/* Writes gap-D, O1-D, O2-D and O3-D, each with the margin `room` at its boundary. */
static void write_near_boundaries(const reference *r, const char *room)
{
    mpfr_t m, shift, alpha, x;
    mpfr_inits2(256, m, shift, alpha, x, NULL);
    mpfr_set_str(m, r->m, 10, MPFR_RNDN);
    mpfr_set_str(shift, room, 10, MPFR_RNDN);
    char name[32], text[1024], number[128];
    const char *const opening = "hdcert-certificate 1\nclaim %s\ndimension %d\ndensity %s\n"
                                "rate %s\nfrequency %s\n";

    /* At the rate 1/2, the density is 2^-(D + 1) / (1 + k). */
    mpfr_add(x, m, shift, MPFR_RNDN);
    mpfr_add_ui(x, x, 1, MPFR_RNDN);
    mpfr_d_div(x, 0.5 / (1 << r->dimension), x, MPFR_RNDN);
    mpfr_snprintf(number, sizeof number, "%.60Re", x);
    const int length =
        snprintf(text, sizeof text, opening, "gap", r->dimension, number, "1/2", r->omega);
    snprintf(text + length, sizeof text - (size_t)length, "end\n");
    snprintf(name, sizeof name, "gap-%d", r->dimension);
    write_text(name, text);

    for (int condition = 1; condition <= 3; condition++) {
        char density[128] = "1e-9", rate[128] = "0.05";
        mpfr_set_str(alpha, condition == 2 ? r->alpha : "1", 10, MPFR_RNDN);
        if (condition == 1) { /* rate = 1 - m fugacity - room */
            mpfr_mul_ui(x, m, strtoul(r->fugacity, NULL, 10), MPFR_RNDN);
            mpfr_ui_sub(x, 1, x, MPFR_RNDN);
            mpfr_sub(x, x, shift, MPFR_RNDN);
            mpfr_snprintf(rate, sizeof rate, "%.60Re", x);
        } else if (condition == 2) {
            mpfr_add(alpha, alpha, shift, MPFR_RNDN);
        } else { /* alpha + beta = 2 - 2 room, at the density 2^-(D + 1) */
            snprintf(density, sizeof density, "1/%d", 2 << r->dimension);
            mpfr_set_str(x, r->beta, 10, MPFR_RNDN);
            mpfr_sub(alpha, alpha, shift, MPFR_RNDN);
            mpfr_mul_ui(alpha, alpha, 2, MPFR_RNDN);
            mpfr_sub(alpha, alpha, x, MPFR_RNDN);
        }
        const int start =
            snprintf(text, sizeof text, opening, "overlap", r->dimension, density, rate, r->omega);
        mpfr_snprintf(text + start, sizeof text - (size_t)start,
                      "fugacity %s\nalpha %.60Re\nbeta %s\nradius %s\nend\n", r->fugacity, alpha,
                      r->beta, r->radius);
        snprintf(name, sizeof name, "O%d-%d", condition, r->dimension);
        write_text(name, text);
    }
    mpfr_clears(m, shift, alpha, x, NULL);
    mpfr_free_cache();
}

static void expect_all_dimensions(const char *room, int status, const char *text)
{
    char line[4096];
    snprintf(line, sizeof line, "%s/tests/verifier/spectral.tsv", getenv("SRCDIR"));
    FILE *file = fopen(line, "r");
    cr_assert_not_null(file);
    cr_assert_not_null(fgets(line, sizeof line, file));
    for (reference r = {.dimension = 2}; fgets(line, sizeof line, file); r.dimension++) {
        cr_assert_eq(sscanf(line, "%*s %63s %63s %63s %63s %63s %63s", r.omega, r.m, r.fugacity,
                            r.radius, r.beta, r.alpha),
                     6);
        write_near_boundaries(&r, room);
    }
    fclose(file);
    shell_expect(status, "", "hdcert-verify gap-* O[123]-* >verdicts");
    cr_assert_str_eq(shell("grep -c '%s.*e-3[01]$' verdicts", text).out, "92\n", "%s",
                     read_text("verdicts"));
}

Test(spectral, proved_1e_30_inside_each_boundary)
{
    expect_all_dimensions("1e-30", 0, ": proved: ");
}

Test(spectral, false_1e_30_outside_each_boundary)
{
    expect_all_dimensions("-1e-30", 1, FALSE_CLAIM);
}

Test(spectral, at_least_alone_takes_neither)
{
    write_examples();
    shell_expect(1, "not the claim that --at-least", "hdcert-verify --at-least 0.15 gap");
    shell_expect(1, "not the claim that --at-least",
                 "hdcert-verify --at-least 0 --dimension 2 overlap");
    shell_expect(0, "gap: proved", "hdcert-verify --claim gap --at-least 0.22 gap");
    shell_expect(0, "overlap: proved", "hdcert-verify --at-least 1/4 --claim=overlap overlap");
    shell_expect(1, "not the claim that --claim",
                 "hdcert-verify --claim gap --at-least 0.2201 gap");
    shell_expect(1, "not the claim that --claim",
                 "hdcert-verify --claim gap --at-least 0.2 overlap");
    shell_expect(1, "not the claim that --claim",
                 "hdcert-verify --claim overlap --at-least 0.1 step");
    shell_expect(0, "", "sed 's/dimension 2/dimension 3/; s/0.22/0.05/' gap >space");
    shell_expect(0, "space: proved", "hdcert-verify --claim gap space");
    shell_expect(1, "not the claim", "hdcert-verify --claim gap --at-least 0.01 space");
    shell_expect(0, "space: proved",
                 "hdcert-verify --claim gap --at-least 0.01 --dimension 3 space");
}
