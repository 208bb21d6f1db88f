#include "wording.h"

#include "piece.h"
#include "text.h"

/* For each inequality of `gap` and `overlap`: what it means that it fails. */
static const struct {
    bool disproves; /* the claim, and not only its witness */
    const char *failure;
} TOPICS[] = {
    [DIP_AT_FREQUENCY] = {true, "Phi dips too far at this frequency"},
    [DESCENT] = {false, "the frequency must lie below the first zero of Psi"},
    [ALL_DIPS] = {false, "this frequency bounds the dips of Phi too loosely"},
    [OCCUPANCY_AT_POINT] = {true, "the right side of (O2) exceeds alpha"},
    [TANGENT] = {false, "the tangent at this radius exceeds alpha"},
    [POSITIVE_K] = {true, "k <= 0"},
    [POSITIVE_THETA] = {true, "theta <= 0"},
};

static bool has_cells(const certificate *c)
{
    return c->cells > 0;
}

const char *status_of(const certificate *c, const finding *verdict)
{
    switch (verdict->outcome) {
    case HOLDS:
        return "proved";
    case FAILS:
        if (!has_cells(c))
            return TOPICS[verdict->topic].disproves ? "false" : "undecided";
        return c->claim == CONTRACTION ? "false" : "witness-fails";
    case NO_K:
        return "undefined";
    case NOT_ASKED:
        return "mismatch";
    default:
        return "undecided";
    }
}

bool margin_of(char *out, size_t size, const finding *verdict)
{
    if (verdict->outcome != HOLDS && verdict->outcome != FAILS)
        return false;
    format_figure(out, size, verdict->margin, verdict->outcome == HOLDS ? MPFR_RNDD : MPFR_RNDU);
    return true;
}

static void put_labelled(const char *label, mpq_srcptr number)
{
    fputs(label, stdout);
    put_number(stdout, number);
}

static bool has_equal_cells(const certificate *c)
{
    for (size_t j = 2; j <= c->cells; j++)
        if (!mpq_equal(c->nodes[j].width, c->nodes[1].width))
            return false;
    return true;
}

static void put_grid(const certificate *c)
{
    printf("%zu %s %s", c->cells, has_equal_cells(c) ? "equal" : "uneven",
           c->cells == 1 ? "cell" : "cells");
}

static void put_claim(const certificate *c)
{
    printf("%s in dimension %lu", kind_name(c->claim), c->dimension);
    put_labelled(" at density ", c->density);
    if (c->claim != CEILING)
        put_labelled(", rate ", c->rate);

    if (c->claim == CONTRACTION) {
        printf(", by a %s metric on ", c->linear ? "linear" : "step");
        put_grid(c);
    } else if (c->claim == GRID_LIMIT) {
        printf(": no step metric on %s", has_equal_cells(c) ? "" : "this grid of ");
        put_grid(c);
        printf(" contracts");
    } else if (c->claim == CEILING) {
        printf(": no metric contracts");
    } else if (c->claim == OVERLAP) {
        put_labelled(", with fugacity ", c->fugacity);
    }
}

static void put_place(const certificate *c, place where)
{
    const bool metric = c->claim == CONTRACTION;
    if (!has_cells(c))
        return;
    if (where.cell == 0) {
        fputs(metric ? " for l > 4" : " in the integral of the minorant", stdout);
        return;
    }
    RATIONAL(b);
    right_end(b, c, where);
    put_labelled(metric ? " at l = " : " on the cell that ends at l = ", b);
}

static void put_failure(const certificate *c, const finding *verdict)
{
    if (has_cells(c)) {
        fputs(c->claim == CONTRACTION ? "the claim is false" : "the witness fails", stdout);
        put_place(c, verdict->where);
    } else if (TOPICS[verdict->topic].disproves) {
        printf("the claim is false: %s", TOPICS[verdict->topic].failure);
    } else {
        printf("undecided, as the witness fails: %s", TOPICS[verdict->topic].failure);
    }
}

/* The limits named here are those of decide.h, linear.c and main.c. */
static void put_reason(const certificate *c, const finding *verdict, bool claim_given)
{
    switch (verdict->outcome) {
    case FAILS:
        put_failure(c, verdict);
        break;
    case TOO_CLOSE:
        printf("undecided at the precision limit of 4096 bits");
        put_place(c, verdict->where);
        break;
    case TOO_DEEP:
        printf("undecided at the depth limit of 20");
        put_place(c, verdict->where);
        break;
    case TOO_LONG:
        printf("undecided at the work limit of 2^28 parts");
        break;
    case NO_K:
        printf("k <= 0, as 2^D * density + rate is not below 1");
        break;
    case NOT_ASKED:
        printf("not the claim that %s--at-least or --dimension asked for, but ",
               claim_given ? "--claim, " : "");
        put_claim(c);
        break;
    default:
        printf("undecided");
    }
}

void put_verdict(const certificate *c, const finding *verdict, bool claim_given)
{
    const bool proved = verdict->outcome == HOLDS;
    if (proved) {
        printf("proved: ");
        put_claim(c);
    } else {
        printf("not proved: ");
        put_reason(c, verdict, claim_given);
    }
    char margin[64];
    if (margin_of(margin, sizeof margin, verdict))
        printf("; %s %s", proved ? "least margin >=" : "margin <=", margin);
}
