/* `grid-limit`: Lemma 2. */
#include "claims.h"
#include "threads.h"

typedef struct {
    const certificate *c;
    mpfi_srcptr first_right_side; /* the same for every column, so found once at FIRST_BITS */
    size_t j;
} column;

/* The sum over all i of y_i A(l_i). */
static void right_side(mpfi_ptr sum, const certificate *c, arithmetic *in)
{
    INTERVAL(A, &in->pool);
    mpfi_set_ui(sum, 0);
    for (size_t i = 1; i <= c->cells; i++) {
        CRESCENT(l_i, c->nodes[i].l, in);
        volume_A(A, &l_i);
        add_product(sum, c->nodes[i].value, A, &in->pool);
    }
}

/* The sum over i >= j of y_i (k + M(l_(j-1), l_i)). */
static void left_side(mpfi_ptr sum, const certificate *c, size_t j, arithmetic *in)
{
    INTERVAL(k, &in->pool);
    INTERVAL(k_plus_M, &in->pool);
    mpfi_set_q(k, c->k);
    mpfi_set_ui(sum, 0);
    for (size_t i = j; i <= c->cells; i++) {
        if (mpq_sgn(c->nodes[i].value) == 0)
            continue;
        CRESCENT(l_i, c->nodes[i].l, in);
        volume_M(k_plus_M, c->nodes[j - 1].l, &l_i);
        mpfi_add(k_plus_M, k_plus_M, k);
        add_product(sum, c->nodes[i].value, k_plus_M, &in->pool);
    }
}

/* Column j: the right side less the left. */
static void lemma_2(mpfi_ptr margin, const void *subject, arithmetic *in)
{
    const column *const col = subject;
    INTERVAL(left, &in->pool);
    INTERVAL(right, &in->pool);
    left_side(left, col->c, col->j, in);
    if (in->bits == FIRST_BITS)
        mpfi_set(right, col->first_right_side);
    else
        right_side(right, col->c, in);
    mpfi_sub(margin, right, left);
}

static finding check_column(const void *subject, place where, ladder *precisions)
{
    column col = *(const column *)subject;
    col.j = where.cell;
    return decide(lemma_2, &col, ABOVE_ZERO, precisions);
}

static finding check_columns(const certificate *c, arithmetic *in)
{
    INTERVAL(right, &in->pool);
    right_side(right, c, in);

    checklist columns = new_checklist(c, c->cells);
    for (size_t j = 1; j <= c->cells; j++)
        add_place(&columns, (place){.cell = j});
    run_checks(&columns, check_column, &(column){.c = c, .first_right_side = right});
    const finding verdict = all_entries(&columns);
    free_checklist(&columns);
    return verdict;
}

finding verify_grid_limit(const certificate *c)
{
    arithmetic in;
    arithmetic_init(&in, c->dimension, FIRST_BITS);
    const finding verdict = check_columns(c, &in);
    arithmetic_clear(&in);
    return verdict;
}
