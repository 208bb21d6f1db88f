/* `gap`: k >= m. */
#include "claims.h"
#include "fourier.h"

/* The claim is not proved. Returns what disproves it, if anything does, or else `failure`. */
static finding explain(finding failure, const dip_bound *m_at_most_k, ladder *precisions)
{
    const finding positive_k = decide_exactly(m_at_most_k->allowance, ABOVE_ZERO);
    if (positive_k.outcome == FAILS)
        return about(POSITIVE_K, positive_k);
    const finding one_dip = dip_at_frequency(m_at_most_k, precisions);
    if (one_dip.outcome == FAILS)
        return one_dip;
    return failure;
}

finding verify_gap(const certificate *c)
{
    RATIONAL(one);
    mpq_set_ui(one, 1, 1);
    const dip_bound m_at_most_k = {.weight = one, .allowance = c->k, .frequency = c->frequency};

    ladder precisions = {.dimension = c->dimension};
    finding verdict = lemma_S1(&m_at_most_k, &precisions);
    if (verdict.outcome != HOLDS)
        verdict = explain(verdict, &m_at_most_k, &precisions);
    clear_ladder(&precisions);
    return verdict;
}
