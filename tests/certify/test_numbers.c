#include "certify/common/balls.h"
#include "tests/certify/fixture.h"

FIXTURE_SUITE(numbers);

Test(numbers, every_spelling_is_exact)
{
    static const char *const spellings[] = {"0.1544",   "193/1250",  "+1544e-4",
                                            ".01544E1", "1544.e-04", "0386/02500"};
    for (int i = 0; i < 6; i++)
        cr_assert_str_eq(number_fraction(exactly(spellings[i])).text, "193/1250");
}

Test(numbers, what_gmp_would_misread_is_refused)
{
    static const char *const bad[] = {"",    "1/0",   "1/-2",   "1 2/3", "0x10", "1e",
                                      "e1",  ".",     "1..2",   "nan",   "inf",  "1/2/3",
                                      "--1", "1.5/2", "1e1001", " 1"};
    for (size_t i = 0; i < sizeof bad / sizeof bad[0]; i++)
        cr_assert_not_null(number_parse(cert.density, bad[i]), "%s", bad[i]);
}

Test(numbers, what_is_written_reads_back)
{
    for (int trial = 0; trial < 2000; trial++) {
        random_between(cert.density, exactly("-3"), exactly("3"));
        if (trial % 2)
            number_round_places(cert.density, cert.density, random_below(30), ROUND_UP);
        number_power_of_ten(cert.rate,
                            random_below(trial % 3 ? 40 : 1600) - (trial % 3 ? 20 : 800));
        fmpq_mul(cert.density, cert.density, cert.rate);
        cr_assert(fmpq_equal(cert.density, exactly(number_exact(cert.density).text)));
    }
}

Test(numbers, bounds_are_rounded_the_way_asked)
{
    cr_assert_str_eq(number_bound(exactly("0.15448264"), 6, ROUND_DOWN).text, "0.154482");
    cr_assert_str_eq(number_bound(exactly("0.15448201"), 6, ROUND_UP).text, "0.154483");
    cr_assert_str_eq(number_bound(exactly("-1.239e-17"), 3, ROUND_UP).text, "-1.23e-17");
    cr_assert_str_eq(number_bound(exactly("-1.231e-17"), 3, ROUND_DOWN).text, "-1.24e-17");
    cr_assert_str_eq(number_bound(exactly("0.9999"), 2, ROUND_UP).text, "1");
}

Test(numbers, a_ball_is_rounded_outward)
{
    arb_t ball;
    fmpz_t multiple;
    arb_init(ball);
    fmpz_init(multiple);
    arb_set_si(ball, 3);
    arb_add_error_2exp_si(ball, -200);
    ball_end_scaled(multiple, ball, 4, ROUND_DOWN);
    cr_assert(fmpz_equal_si(multiple, 47));
    ball_end_scaled(multiple, ball, 4, ROUND_UP);
    cr_assert(fmpz_equal_si(multiple, 49));
    arb_clear(ball);
    fmpz_clear(multiple);
}
