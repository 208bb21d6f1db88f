/* The grammar and limits of docs/format.md. Everything here is exact. */
#include <errno.h>
#include <string.h>
#include "verifier.h"

enum { MAX_CELLS = 65536, MAX_LINE = 4096, MAX_DIGITS = 1000, MAX_EXPONENT = 1000, MAX_WORDS = 4 };
static const char DIGITS[] = "0123456789";

typedef struct {
    FILE *file;
    size_t bytes, words;
    char text[MAX_LINE + 2], *word[MAX_WORDS + 1];
} reader;

/* Unless `ok`, returns false and records the fault in c, where the first fault stands. */
#define REQUIRE(ok, ...)                                                                           \
    if (!(ok))                                                                                     \
    return (void)(*c->error || snprintf(c->error, sizeof c->error, __VA_ARGS__)), false

const char *parse_number(mpq_ptr out, const char *text)
{
    const char *const whole = text + (*text == '+' || *text == '-');
    const size_t before = strspn(whole, DIGITS);
    const bool fraction = whole[before] == '/';
    const char *const rest = whole + before + (fraction || whole[before] == '.');
    const size_t after = strspn(rest, DIGITS);
    const char *const tail = rest + after;
    char *end = NULL, plain[MAX_DIGITS + 2];
    const bool scaled = !fraction && strspn(tail, "eE") && strspn(tail + 1, "+-0123456789");
    const long exponent = scaled ? strtol(tail + 1, &end, 10) : 0; /* saturates */
    if (*(scaled ? end : tail) || before + after == 0 || (fraction && (!before || !after)))
        return "is not a number such as 0.15, 1e-6 or 3/20";
    if (before + after > MAX_DIGITS || exponent > MAX_EXPONENT || exponent < -MAX_EXPONENT)
        return "is past the limit of 1000 digits, or of 1000 on an exponent";
    if (fraction && strspn(rest, "0") == after)
        return "has a denominator of 0";
    snprintf(plain, sizeof plain, "%.*s%.*s", (int)before + fraction, whole, (int)after, rest);
    mpq_set_str(out, plain, 10); /* p/q, or the digits without their point */
    for (long shift = fraction ? 0 : exponent - (long)after; shift; shift -= shift > 0 ? 1 : -1) {
        mpz_ptr side = shift > 0 ? mpq_numref(out) : mpq_denref(out);
        mpz_mul_ui(side, side, 10);
    }
    mpz_mul_si(mpq_numref(out), mpq_numref(out), *text == '-' ? -1 : 1);
    mpq_canonicalize(out);
    return NULL;
}

bool parse_count(unsigned long *out, const char *text, unsigned long least, unsigned long most)
{
    const size_t digits = strspn(text, DIGITS);
    *out = strtoul(text, NULL, 10); /* saturates */
    return digits > 0 && digits <= MAX_DIGITS && !text[digits] && least <= *out && *out <= most;
}

/* Splits the next line that holds data into words. At the end of the file there are none. */
static bool next_line(reader *r, certificate *c)
{
    int byte;
    do {
        size_t length = 0;
        for (c->line++; (byte = getc_unlocked(r->file)) != EOF; r->text[length++] = (char)byte) {
            REQUIRE(++r->bytes <= 64 << 20, "the file is past the limit of 64 MiB");
            REQUIRE(byte != '\0', "a NUL byte: a certificate is ASCII or UTF-8 text, not UTF-16");
            if (byte == '\n')
                break;
            REQUIRE(length < 0UL + MAX_LINE + (byte == '\r'),
                    "the line is past the limit of 4096 bytes");
        }
        REQUIRE(!ferror(r->file), "cannot read: %s", strerror(errno));
        r->text[length - (length > 0 && r->text[length - 1] == '\r')] = '\0';
        const bool mark = c->line == 1 && strncmp(r->text, "\xEF\xBB\xBF", 3) == 0;
        r->word[0] = strtok(r->text + (mark ? 3 : 0), " \t");
        for (r->words = 0; r->words < MAX_WORDS && r->word[r->words] && *r->word[0] != '#';)
            r->word[++r->words] = strtok(NULL, " \t");
    } while (r->words == 0 && byte != EOF);
    return true;
}

/* Reads a line of the given form, in which a word in capitals stands for any word. */
static bool expect(reader *r, certificate *c, const char *form)
{
    REQUIRE(next_line(r, c) && r->words > 0, "the file ends early: expected '%s'", form);
    size_t i = 0;
    for (const char *word = form; *word; word += strspn(word, " "), i++) {
        const size_t length = strcspn(word, " ");
        REQUIRE(i < r->words, "expected '%s', found too few words", form);
        const bool same = strncmp(word, r->word[i], length) == 0 && !r->word[i][length];
        REQUIRE(same || *word <= 'Z', "expected '%s', found '%.40s'", form, r->word[i]);
        word += length;
    }
    REQUIRE(i == r->words, "expected '%s', found an extra '%.40s'", form, r->word[i]);
    return true;
}

static bool number(mpq_ptr out, const char *text, certificate *c)
{
    const char *const fault = parse_number(out, text);
    REQUIRE(!fault, "'%.40s' %s", text, fault);
    return true;
}

static bool read_keys(reader *r, certificate *c)
{
    unsigned long version;
    REQUIRE(expect(r, c, "hdcert-certificate VERSION") && parse_count(&version, r->word[1], 1, 1),
            "unknown format: this program reads format 1");
    REQUIRE(expect(r, c, "claim KIND"), "no claim");
    const bool metric = !strcmp(r->word[1], "contraction");
    const bool ceiling = !strcmp(r->word[1], "ceiling"), grid = !strcmp(r->word[1], "grid-limit");
    REQUIRE(metric || ceiling || grid, "the claim must be contraction, grid-limit or ceiling");
    REQUIRE(expect(r, c, "dimension D") && parse_count(&c->dimension, r->word[1], 2, 24),
            "the dimension must be an integer from 2 to 24");
    REQUIRE(expect(r, c, "density R") && number(c->density, r->word[1], c), "no density");
    REQUIRE(mpq_sgn(c->density) > 0, "the density must be positive");
    REQUIRE(ceiling || (expect(r, c, "rate E") && number(c->rate, r->word[1], c)), "no rate");
    REQUIRE(mpq_sgn(c->rate) >= metric, "the rate must be positive%s", metric ? "" : " or 0");
    c->kind = ceiling ? CEILING : GRID_LIMIT;
    if (!metric)
        return expect(r, c, ceiling ? "minorant linear N" : "multipliers N");
    REQUIRE(expect(r, c, "metric KIND N"), "no metric");
    c->kind = !strcmp(r->word[1], "step") ? STEP : LINEAR;
    REQUIRE(c->kind == STEP || !strcmp(r->word[1], "linear"), "the metric must be step or linear");
    return true;
}

static bool read_nodes(reader *r, certificate *c)
{
    const unsigned long linear = c->kind == LINEAR || c->kind == CEILING;
    const unsigned long weights = c->kind == GRID_LIMIT, last = c->kind == CEILING ? 2 : 4;
    REQUIRE(parse_count(&c->cells, r->word[r->words - 1], 1 + linear, MAX_CELLS + linear),
            "N must be an integer from %lu to the limit of %lu", 1 + linear, MAX_CELLS + linear);
    c->cells -= linear;
    c->nodes = allocate((c->cells + 1) * sizeof(node));
    for (node *n = c->nodes; n <= c->nodes + c->cells; n++)
        mpq_inits(n->l, n->value, n->width, n->rise, NULL);
    for (node *n = c->nodes + !linear; n <= c->nodes + c->cells; n++) {
        REQUIRE(expect(r, c, "L VALUE") && number(n->l, r->word[0], c), "no node");
        REQUIRE(number(n->value, r->word[1], c), "no value");
        const node *const previous = n > c->nodes ? n - 1 : n;
        mpq_sub(n->width, n->l, previous->l);
        mpq_sub(n->rise, n->value, previous->value);
        REQUIRE(n > c->nodes || mpq_sgn(n->l) == 0, "the first l must be 0");
        REQUIRE(n == c->nodes || mpq_sgn(n->width) > 0, "l must rise strictly from 0");
        REQUIRE(mpq_cmp_ui(n->l, last, 1) <= 0, "l must not exceed %lu", last);
        REQUIRE(mpq_sgn(n->value) >= 0, "a value must not be negative");
        REQUIRE(weights || mpq_cmp_ui(n->value, 1, 1) <= 0, "a value must not exceed 1");
        REQUIRE(weights || mpq_sgn(n->rise) >= 0, "the values must not fall");
    }
    REQUIRE(mpq_cmp_ui(c->nodes[c->cells].l, last, 1) == 0, "the last l must be %lu", last);
    REQUIRE(expect(r, c, "end") && next_line(r, c) && !r->words, "only comments may follow 'end'");
    return true;
}

bool read_certificate(certificate *c, const char *path)
{
    *c = (certificate){.nodes = NULL};
    mpq_inits(c->density, c->rate, c->k, NULL);
    reader r = {.file = strcmp(path, "-") == 0 ? stdin : fopen(path, "rb")};
    REQUIRE(r.file, "cannot open: %s", strerror(errno));
    const bool good = read_keys(&r, c) && read_nodes(&r, c);
    if (r.file != stdin)
        fclose(r.file);
    REQUIRE(good, "malformed");
    for (size_t i = c->cells + 1, first = 1; i-- > 0; c->nodes[i].first = first < i ? first : i)
        for (; first < i; first++) { /* k serves as a temporary */
            mpq_add(c->k, c->nodes[first].l, c->nodes[i].l);
            if (mpq_cmp_ui(c->k, 2, 1) > 0)
                break;
        }
    mpq_set_ui(c->k, 1, 1); /* k = (1 - rate)/(2^D density) - 1 */
    mpq_sub(c->k, c->k, c->rate);
    mpq_div(c->k, c->k, c->density);
    mpq_div_2exp(c->k, c->k, c->dimension);
    mpz_sub(mpq_numref(c->k), mpq_numref(c->k), mpq_denref(c->k));
    return true;
}

void clear_certificate(certificate *c)
{
    for (node *n = c->nodes; n && n <= c->nodes + c->cells; n++)
        mpq_clears(n->l, n->value, n->width, n->rise, NULL);
    free(c->nodes);
    mpq_clears(c->density, c->rate, c->k, NULL);
}
