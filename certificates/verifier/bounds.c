/* The inequalities of docs/proof.md, as intervals. Nothing is decided here. */
#include "verifier.h"

/* sum += q x */
static void add(mpfi_ptr sum, mpq_srcptr q, mpfi_srcptr x, workspace *w)
{
    mpfi_set_q(w->u, q);
    mpfi_mul(w->u, w->u, x);
    mpfi_add(sum, sum, w->u);
}

/* x = min(x, y). A NaN, which mpfr_min would drop, is passed on and proves nothing. */
static void keep_least(mpfi_ptr x, mpfi_srcptr y)
{
    const bool unknown = mpfi_nan_p(x) || mpfi_nan_p(y);
    mpfr_min(&x->left, &x->left, &y->left, MPFR_RNDD);
    mpfr_min(&x->right, &x->right, &y->right, MPFR_RNDU);
    if (unknown)
        mpfr_set_nan(&x->left);
}

/* (1): out = k d - A(l) + w->sum, the margin at l if w->sum is S(l). */
static void margin(mpfi_ptr out, mpq_srcptr d, mpq_srcptr l, workspace *w)
{
    verify_volume(out, NULL, NULL, l, &w->volumes);
    mpfi_sub(out, w->sum, out);
    add(out, d, w->k, w);
}

/* Adds weight M(s, a) to w->sum in Lemma 4 and weight M(s, b) in the others. In Lemmas 4 and 8,
   adds weight mu(s) to w->slopes. */
static void sample(lemma rule, mpq_srcptr s, mpq_srcptr weight, workspace *w)
{
    const bool sloped = rule == LEMMA_4 || rule == LEMMA_8;
    w->parts++;
    if (mpq_sgn(weight) == 0)
        return;
    verify_volume(w->m, sloped ? w->mu : NULL, s, rule == LEMMA_4 ? w->a : w->b, &w->volumes);
    add(w->sum, weight, w->m, w);
    if (sloped) {
        verify_volume(NULL, w->m, s, rule == LEMMA_4 ? w->b : w->a, &w->other_end);
        keep_least(w->mu, w->m);
        add(w->slopes, weight, w->mu, w);
    }
}

/* Lemma 2, column j: the right side, which is the same for every j, less the left. */
static void column(const node *j, workspace *w)
{
    const node *const last = w->c->nodes + w->c->cells;
    if (mpfi_nan_p(w->total)) {
        mpfi_set_ui(w->total, 0);
        for (const node *i = w->c->nodes + 1; i <= last; i++) {
            verify_volume(w->m, NULL, NULL, i->l, &w->volumes);
            add(w->total, i->value, w->m, w);
        }
    }
    for (const node *i = j; i <= last; i++)
        if (mpq_sgn(i->value) != 0) {
            verify_volume(w->m, NULL, j[-1].l, i->l, &w->volumes);
            mpfi_add(w->m, w->m, w->k);
            add(w->sum, i->value, w->m, w);
        }
    mpfi_sub(w->bound, w->total, w->sum);
}

/* (2), or for steps the row at 4, exactly: k d + d - 1 less the integral of d over the ball, with
   d = 1 in (2). The mean of (s/2)^D on [x, y] is (x^D + x^(D-1) y + ... + y^D)/(2^D (D + 1)). */
static void closing_row(const certificate *c, workspace *w)
{
    mpq_ptr total = w->previous, power = w->step, mean = w->delta, two = w->s;
    mpq_set_ui(two, 2, 1);
    mpq_set_ui(w->t, 1, 1);
    mpq_add(total, c->k, w->t);
    mpq_mul(total, total, c->kind == STEP ? c->nodes[c->cells].value : w->t);
    mpq_sub(total, total, w->t);
    mpq_sub(total, total, c->nodes->value);
    for (const node *n = c->nodes + 1; mpq_cmp(n[-1].l, two) < 0; n++) {
        mpq_srcptr end = mpq_cmp(n->l, two) < 0 ? n->l : two;
        mpq_set_ui(power, 1, 1);
        mpq_set_ui(mean, 1, 1);
        for (unsigned long i = 0; i < c->dimension; i++) {
            mpq_mul(power, power, n[-1].l);
            mpq_mul(mean, mean, c->kind == STEP ? n[-1].l : end); /* a step rises at one point */
            mpq_add(mean, mean, power);
        }
        mpq_set_ui(w->t, 1, (c->dimension + 1) << c->dimension);
        mpq_mul(mean, mean, w->t);
        mpz_sub(mpq_numref(mean), mpq_numref(mean), mpq_denref(mean));
        mpq_sub(w->t, c->kind == STEP ? n->l : end, n[-1].l); /* where it rises below 2 */
        mpq_div(w->t, w->t, n->width);
        mpq_mul(w->t, w->t, n->rise);
        mpq_mul(w->t, w->t, mean);
        mpq_add(total, total, w->t); /* rise (mean - 1) */
    }
    mpfi_set_q(w->bound, total);
}

/* Cuts a stretch into min(2^depth, ceil(length/width)) parts, or one if it is flat. Lemma 4 samples
   their midpoints. The others use trapezoids, where neighbours share the sample between them. */
static void add_stretch(lemma rule, const piece *p, mpq_srcptr start, mpq_srcptr length,
                        mpq_srcptr rise, workspace *w)
{
    unsigned long parts = mpq_sgn(rise) != 0 ? 1UL << p->depth : 1;
    if (parts > 1) {
        mpq_div(w->t, length, w->width);
        mpz_cdiv_q(mpq_numref(w->t), mpq_numref(w->t), mpq_denref(w->t));
        parts = mpz_cmp_ui(mpq_numref(w->t), parts) < 0 ? mpz_get_ui(mpq_numref(w->t)) : parts;
        mpq_set_ui(w->t, 1, parts);
        mpq_mul(w->step, length, w->t);
        mpq_mul(w->delta, rise, w->t);
    }
    mpq_srcptr step = parts > 1 ? w->step : length, delta = parts > 1 ? w->delta : rise;
    if (mpq_cmp_ui(w->b, 2, 1) > 0 && mpq_cmp_ui(start, 2, 1) < 0) { /* the maximum in E(b) */
        mpq_mul(w->t, delta, step);
        mpq_set(w->defect, mpq_cmp(w->t, w->defect) > 0 ? w->t : w->defect);
    }
    for (unsigned long j = 0; j < parts; j++) {
        if (rule == LEMMA_4) {
            mpq_div_2exp(w->t, step, j == 0);
            mpq_add(w->s, j == 0 ? start : w->s, w->t);
        } else {
            j == 0 ? mpq_set(w->s, start) : mpq_add(w->s, w->s, step);
            mpq_add(w->t, w->previous, delta);
            mpq_div_2exp(w->t, w->t, 1);
            mpq_set(w->previous, delta);
        }
        sample(rule, w->s, rule == LEMMA_4 ? delta : w->t, w);
    }
}

/* Lemma 3: sums over the parts of [0, a], or of [0, b] in Lemma 5, and allows for the defect. */
static void sum_parts(lemma rule, const piece *p, const node *own, workspace *w)
{
    mpq_set_ui(w->previous, 0, 1);
    mpq_set_ui(w->defect, 0, 1);
    mpfi_set_ui(w->slopes, 0);
    for (const node *n = w->c->nodes + own->first; n < own; n++)
        add_stretch(rule, p, n[-1].l, n->width, n->rise, w);
    add_stretch(rule, p, own[-1].l, w->run, w->climb, w);
    if (rule == LEMMA_5)
        add_stretch(rule, p, w->a, w->width, w->rise, w);
    mpq_div_2exp(w->previous, w->previous, 1); /* the right end of the last trapezoid, if any */
    sample(rule, rule == LEMMA_5 ? w->b : w->a, w->previous, w);
    mpfi_set_si(w->x, (rule == LEMMA_4 ? -1 : 1) * (long)w->c->dimension);
    mpfi_div_2ui(w->x, w->x, 3);
    add(w->sum, w->defect, w->x, w);
}

/* For l or d: its changes over the piece and from the cell's start to a, and its two ends. */
static void locate(mpq_ptr over, mpq_ptr before, mpq_ptr at_a, mpq_ptr at_b, mpq_srcptr start,
                   mpq_srcptr over_cell, const piece *p)
{
    mpq_div_2exp(over, over_cell, p->depth);
    mpq_set_ui(before, p->index, 1);
    mpq_mul(before, before, over);
    mpq_add(at_a, start, before);
    mpq_add(at_b, at_a, over);
}

void enclose_bound(lemma rule, const piece *p, workspace *w)
{
    const node *const own = w->c->nodes + p->cell, *const start = p->cell ? own - 1 : own;
    locate(w->width, w->run, w->a, w->b, start->l, own->width, p);
    locate(w->rise, w->climb, w->da, w->db, start->value, own->rise, p);
    mpfi_set_ui(w->sum, 0);
    if (rule == CLOSING_ROW || rule == LEMMA_7 || (rule == LEMMA_1 && p->cell == w->c->cells)) {
        closing_row(w->c, w);
        mpfi_mul_si(w->bound, w->bound, rule == LEMMA_7 ? -1 : 1); /* a minorant must fail it */
    } else if (rule == LEMMA_1) {
        for (const node *n = w->c->nodes + own->first; n <= own; n++)
            sample(rule, n[-1].l, n->rise, w);
        margin(w->bound, w->db, w->b, w);
    } else if (rule == LEMMA_2) {
        column(own, w);
    } else if (rule == LEMMA_4) {
        sum_parts(rule, p, own, w);
        margin(w->bound, w->da, w->a, w); /* left */
        mpfi_set(w->y, w->bound);
        verify_volume(w->m, NULL, w->a, w->a, &w->volumes);
        mpfi_add(w->m, w->m, w->k);
        add(w->y, w->rise, w->m, w);
        verify_volume(NULL, w->mu, NULL, w->a, &w->volumes);
        mpfi_sub(w->mu, w->slopes, w->mu);
        add(w->y, w->width, w->mu, w); /* right */
        keep_least(w->bound, w->y);
    } else if (rule == LEMMA_5) {
        sum_parts(rule, p, own, w);
        margin(w->bound, w->db, w->b, w);
    } else { /* Lemma 8 */
        sum_parts(rule, p, own, w);
        margin(w->bound, w->da, w->a, w);
        mpfi_neg(w->bound, w->bound);
        add(w->bound, w->width, w->slopes, w); /* the first inequality */
        margin(w->y, w->db, w->b, w);
        verify_volume(w->m, NULL, w->b, w->b, &w->volumes);
        add(w->y, w->rise, w->m, w);
        mpfi_neg(w->y, w->y); /* the second */
        keep_least(w->bound, w->y);
    }
}

#define INTERVALS w->k, w->bound, w->total, w->sum, w->slopes, w->m, w->mu, w->x, w->y, w->u, NULL
#define PIECE w->a, w->b, w->da, w->db, w->width, w->rise, w->run, w->climb
#define RATIONALS PIECE, w->s, w->step, w->delta, w->previous, w->defect, w->t, NULL

workspace *new_workspace(const certificate *c, mpfr_prec_t precision)
{
    workspace *const w = allocate(sizeof *w);
    *w = (workspace){.c = c};
    verify_volumes_init(&w->volumes, c->dimension, precision);
    verify_volumes_init(&w->other_end, c->dimension, precision);
    for (mpfi_ptr *x = (mpfi_ptr[]){INTERVALS}; *x; x++)
        mpfi_init2(*x, precision);
    mpq_inits(RATIONALS);
    mpfi_set_q(w->k, c->k);
    return w;
}

void free_workspace(workspace *w)
{
    verify_volumes_clear(&w->volumes);
    verify_volumes_clear(&w->other_end);
    for (mpfi_ptr *x = (mpfi_ptr[]){INTERVALS}; *x; x++)
        mpfi_clear(*x);
    mpq_clears(RATIONALS);
    free(w);
}
