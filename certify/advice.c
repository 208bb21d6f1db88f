#include "certify/advice.h"

#include "certify/claims.h"
#include "certify/common/suggest.h"

static void name_further_claim(finding *found, const certificate *cert, const request *asked)
{
    const request same = {.dimension = asked->dimension,
                          .density = asked->density,
                          .rate = asked->rate,
                          .best_rate = asked->best_rate};
    const claim_kind *const *row = claim_table;
    while (*row != cert->claim)
        row++;
    for (row++; *row != NULL && found->reached_by == NULL; row++)
        if (!(*row)->refutes && claim_is_found(*row, &same))
            found->reached_by = *row;
    if (found->reached_by == NULL)
        return;
    message_append(&found->why,
                   ". The claim %s, that %s, does reach this density: ", found->reached_by->name,
                   found->reached_by->promise);
    suggest_search(&found->why, found->reached_by, &same);
}

void advise(finding *found, const certificate *cert, const request *asked)
{
    cert->claim->advise(found, cert, asked);
    if (!cert->claim->refutes && asked->density != NULL && !found->is_within_reach)
        name_further_claim(found, cert, asked);
}
