/* The layouts of docs/format.md. The lemmas rely on every condition that is checked here. */
#include "read.h"

#include <string.h>
#include "number.h"

enum { MAX_CELLS = 65536, MAX_FREQUENCY = 100 };

static bool read_word(mpq_ptr out, reader *r, const char *word)
{
    const char *const fault = parse_number(out, word);
    if (fault != NULL)
        return refuse(r, "'%.40s' %s", word, fault);
    return true;
}

/* A line of a key and a number. */
static bool read_number(mpq_ptr out, reader *r, const char *form)
{
    return expect_line(r, form) && read_word(out, r, r->word[1]);
}

static bool read_positive(mpq_ptr out, reader *r, const char *form)
{
    if (!read_number(out, r, form))
        return false;
    if (mpq_sgn(out) <= 0)
        return refuse(r, "the %s must be positive", r->word[0]);
    return true;
}

/* The four lines with which every certificate begins. */
static bool read_opening(certificate *c, reader *r)
{
    unsigned long version = 0;
    if (!expect_line(r, "hdcert-certificate VERSION"))
        return false;
    if (!parse_count(&version, r->word[1], 1, 1))
        return refuse(r, "unknown format: this program reads format 1");

    if (!expect_line(r, "claim KIND"))
        return false;
    if (!parse_kind(&c->claim, r->word[1]))
        return refuse(r, "the claim must be contraction, grid-limit, ceiling, gap or overlap");

    if (!expect_line(r, "dimension D"))
        return false;
    if (!parse_count(&c->dimension, r->word[1], MIN_DIMENSION, MAX_DIMENSION))
        return refuse(r, "the dimension must be an integer from 2 to 24");

    return read_positive(c->density, r, "density R");
}

/* The data line of node j. */
static bool read_node(certificate *c, reader *r, size_t j, unsigned long last_l)
{
    node *const n = &c->nodes[j];
    if (!expect_line(r, "L VALUE"))
        return false;
    if (!read_word(n->l, r, r->word[0]) || !read_word(n->value, r, r->word[1]))
        return false;

    if (j == 0) {
        if (mpq_sgn(n->l) != 0)
            return refuse(r, "the first l must be 0");
    } else {
        mpq_sub(n->width, n->l, c->nodes[j - 1].l);
        mpq_sub(n->rise, n->value, c->nodes[j - 1].value);
        if (mpq_sgn(n->width) <= 0)
            return refuse(r, "l must rise strictly from 0");
    }
    if (mpq_cmp_ui(n->l, last_l, 1) > 0)
        return refuse(r, "l must not exceed %lu", last_l);
    if (mpq_sgn(n->value) < 0)
        return refuse(r, "a value must not be negative");
    if (c->claim == GRID_LIMIT)
        return true;
    if (mpq_cmp_ui(n->value, 1, 1) > 0)
        return refuse(r, "a value must not exceed 1");
    if (mpq_sgn(n->rise) < 0)
        return refuse(r, "the values must not fall");
    return true;
}

/* The data lines, as many as the word `count` says. */
static bool read_nodes(certificate *c, reader *r, const char *count, unsigned long last_l)
{
    const unsigned long lines_for_node_0 = c->linear ? 1 : 0;
    const unsigned long least = lines_for_node_0 + 1;
    const unsigned long most = lines_for_node_0 + MAX_CELLS;
    unsigned long lines = 0;
    if (!parse_count(&lines, count, least, most))
        return refuse(r, "N must be an integer from %lu to the limit of %lu", least, most);

    allocate_nodes(c, lines - lines_for_node_0);
    for (size_t j = c->linear ? 0 : 1; j <= c->cells; j++)
        if (!read_node(c, r, j, last_l))
            return false;
    if (mpq_cmp_ui(c->nodes[c->cells].l, last_l, 1) != 0)
        return refuse(r, "the last l must be %lu", last_l);
    return true;
}

static bool read_contraction(certificate *c, reader *r)
{
    if (!read_positive(c->rate, r, "rate E") || !expect_line(r, "metric KIND N"))
        return false;
    c->linear = strcmp(r->word[1], "linear") == 0;
    if (!c->linear && strcmp(r->word[1], "step") != 0)
        return refuse(r, "the metric must be step or linear");
    return read_nodes(c, r, r->word[2], 4);
}

static bool read_grid_limit(certificate *c, reader *r)
{
    if (!read_number(c->rate, r, "rate E"))
        return false;
    if (mpq_sgn(c->rate) < 0)
        return refuse(r, "the rate must be positive or 0");
    return expect_line(r, "multipliers N") && read_nodes(c, r, r->word[1], 4);
}

static bool read_ceiling(certificate *c, reader *r)
{
    c->linear = true;
    return expect_line(r, "minorant linear N") && read_nodes(c, r, r->word[2], 2);
}

static bool read_gap(certificate *c, reader *r)
{
    if (!read_positive(c->rate, r, "rate E"))
        return false;
    if (mpq_cmp_ui(c->rate, 1, 1) >= 0)
        return refuse(r, "the rate must be below 1");

    if (!read_positive(c->frequency, r, "frequency W"))
        return false;
    if (mpq_cmp_ui(c->frequency, MAX_FREQUENCY, 1) > 0)
        return refuse(r, "the frequency is past the limit of 100");
    return true;
}

/* The lines of `gap`, and four more. */
static bool read_overlap(certificate *c, reader *r)
{
    if (!read_gap(c, r) || !read_positive(c->fugacity, r, "fugacity F"))
        return false;
    if (!read_number(c->alpha, r, "alpha A") || !read_number(c->beta, r, "beta B"))
        return false;
    if (mpq_cmp_ui(c->beta, 1, 2) < 0)
        return refuse(r, "beta must be at least 1/2");

    if (!read_number(c->radius, r, "radius S"))
        return false;
    if (mpq_cmp_ui(c->radius, 1, 1) < 0 || mpq_cmp_ui(c->radius, 2, 1) > 0)
        return refuse(r, "the radius must be from 1 to 2");
    return true;
}

static bool read_end(reader *r)
{
    if (!expect_line(r, "end") || !next_line(r))
        return false;
    if (r->words > 0)
        return refuse(r, "only comments may follow 'end'");
    return true;
}

bool read_certificate(certificate *c, reader *r)
{
    static bool (*const read_rest[CLAIM_KINDS])(certificate *,
                                                reader *) = {[CONTRACTION] = read_contraction,
                                                             [GRID_LIMIT] = read_grid_limit,
                                                             [CEILING] = read_ceiling,
                                                             [GAP] = read_gap,
                                                             [OVERLAP] = read_overlap};
    if (!read_opening(c, r) || !read_rest[c->claim](c, r) || !read_end(r))
        return false;
    compute_k(c);
    return true;
}
