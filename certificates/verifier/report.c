/* Verdicts as text or JSON. Numbers are exact, and bounds are rounded the safe way. */
#include "verifier.h"

static const char *const CLAIM[] = {"contraction", "contraction", "grid-limit", "ceiling"};
static const char *const METRIC[] = {"step", "linear", "", ""};
/* For each outcome, its JSON status and its reason. The limits are those of decide.c. */
static const char *const OUTCOME[][2] = {
    [UNCHECKED] = {"mismatch", "not the claim that --at-least or --dimension asked for, but "},
    [NO_K] = {"undefined", "k <= 0, as 2^D * density + rate is not below 1"},
    [FAILS] = {"false", "the claim is false"},
    [TOO_CLOSE] = {"undecided", "undecided at the precision limit of 4096 bits"},
    [TOO_DEEP] = {"undecided", "undecided at the depth limit of 20"},
    [TOO_LONG] = {"undecided", "undecided at the work limit of 2^28 parts"},
    [HOLDS] = {"proved", ""}};

/* Writes untrusted bytes as valid UTF-8 (no overlong form or surrogate) with no control character
   or line break (U+2028 and U+2029 included). */
static void put_text(FILE *out, const char *text, bool json)
{
    static const unsigned least[] = {0, 0, 0x80, 0x800, 0x10000};
    for (int got; *text; text += got) {
        unsigned code = (unsigned char)*text;
        const int length = 1 + (code >= 0xC0) + (code >= 0xE0) + (code >= 0xF0);
        bool valid = code < 0x80 || (code >= 0xC0 && code < 0xF8);
        code &= length > 1 ? 0x7FU >> length : 0x7F;
        for (got = 1; got < length && (text[got] & 0xC0) == 0x80; got++)
            code = code << 6 | (text[got] & 0x3F);
        valid &= got == length && code >= least[length] && code <= 0x10FFFF && code >> 11 != 0x1B;
        if (!valid || code < 0x20 || (code >= 0x7F && code < 0xA0) || code >> 1 == 0x2028 >> 1)
            fprintf(out, "\\u%04x", valid ? code : 0xFFFD);
        else
            fprintf(out, "%s%.*s", json && (code == '"' || code == '\\') ? "\\" : "", got, text);
    }
}

/* Writes `label` and q >= 0: a terminating decimal if there is one, or else a fraction. */
static void put_number(const char *label, mpq_srcptr q)
{
    mpz_t whole, rest;
    mpz_inits(whole, rest, NULL);
    mpz_ui_pow_ui(whole, 10, mpz_sizeinbase(mpq_denref(q), 2));
    const bool terminates = mpz_divisible_p(whole, mpq_denref(q));
    mpz_tdiv_qr(whole, rest, mpq_numref(q), mpq_denref(q));
    terminates ? gmp_printf("%s%Zd", label, whole) : gmp_printf("%s%Qd", label, q);
    for (const char *point = "."; terminates && mpz_sgn(rest) != 0; point = "") {
        mpz_mul_ui(rest, rest, 10);
        mpz_tdiv_qr(whole, rest, rest, mpq_denref(q));
        gmp_printf("%s%Zd", point, whole);
    }
    mpz_clears(whole, rest, NULL);
}

static void put_verdict(const certificate *c, const verdict *v, const char *margin)
{
    const bool metric = c->kind == STEP || c->kind == LINEAR, fails = v->outcome == FAILS;
    const char *grid = c->cells == 1 ? "equal cell" : "equal cells";
    for (size_t j = 2; j <= c->cells; j++)
        grid = mpq_equal(c->nodes[j].width, c->nodes[1].width) ? grid : "uneven cells";
    printf("%s: %s", v->outcome == HOLDS ? "proved" : "not proved",
           fails && !metric ? "the witness fails" : OUTCOME[v->outcome][1]);
    if (v->outcome == HOLDS || v->outcome == UNCHECKED) {
        printf("%s in dimension %lu", CLAIM[c->kind], c->dimension);
        put_number(" at density ", c->density);
        if (c->kind != CEILING)
            put_number(", rate ", c->rate);
        if (metric)
            printf(", by a %s metric on %lu %s", METRIC[c->kind], c->cells, grid);
        else if (c->kind == GRID_LIMIT)
            printf(": no step metric on %lu %s contracts", c->cells, grid);
        else
            printf(": no metric contracts");
    } else if (mpq_sgn(v->l) > 0) {
        put_number(metric ? " at l = " : " on the cell that ends at l = ", v->l);
    } else if (fails || v->outcome == TOO_CLOSE) {
        printf(metric ? " for l > 4" : " in the integral of the minorant");
    }
    if (fails || v->outcome == HOLDS)
        printf(fails ? "; margin <= %s" : "; least margin >= %s", margin);
}

void report(const char *path, const certificate *c, const verdict *v, bool json)
{
    char margin[64] = "0.00e+00";
    if (mpfr_regular_p(v->margin))
        mpfr_snprintf(margin, sizeof margin, v->outcome == HOLDS ? "%.2RDe" : "%.2RUe", v->margin);
    if (*c->error) {
        fputs("hdcert-verify: ", stderr);
        put_text(stderr, path, false);
        fprintf(stderr, c->line ? ":%lu: " : ": ", c->line);
        put_text(stderr, c->error, false);
        fputs("\n", stderr);
    }
    if (*c->error && !json)
        return;
    fputs(json ? "{\"file\":\"" : "", stdout);
    put_text(stdout, path, json);
    printf(json ? "\",\"verified\":%s," : ": ", v->outcome == HOLDS ? "true" : "false");
    if (*c->error) {
        printf("\"status\":\"error\",\"line\":%lu,\"error\":\"", c->line);
    } else if (json) {
        const bool witness = v->outcome == FAILS && c->kind > LINEAR;
        gmp_printf("\"status\":\"%s\",\"claim\":\"%s\",\"dimension\":%lu,\"density\":\"%Qd\",",
                   witness ? "witness-fails" : OUTCOME[v->outcome][0], CLAIM[c->kind], c->dimension,
                   c->density);
        gmp_printf(c->kind != CEILING ? "\"rate\":\"%Qd\"," : "", c->rate);
        if (c->kind == STEP || c->kind == LINEAR)
            printf("\"metric\":\"%s\",", METRIC[c->kind]);
        if (v->outcome == HOLDS || v->outcome == FAILS)
            printf("\"margin\":\"%s\",", margin);
        printf("\"cells\":%lu,\"message\":\"", c->cells);
    }
    *c->error ? put_text(stdout, c->error, true) : put_verdict(c, v, margin);
    puts(json ? "\"}" : "");
}
