#include "certify/spectral/advice.h"

#include "certify/common/suggest.h"
#include "certify/spectral/lemmas.h"
#include "certify/spectral/search.h"
#include "certify/spectral/witness.h"

/* Whether k < m, by the lower bound of Lemma S1. A rate of 0 stands for every rate. */
static int gap_is_false(const certificate *cert)
{
    certificate at_dip;
    fmpq_t k, depth;
    certificate_init(&at_dip);
    fmpq_init(k);
    fmpq_init(depth);
    certificate_copy(&at_dip, cert);
    certificate_k(k, cert);
    int is_false = 0;
    for (slong prec = FIRST_PRECISION; prec <= LAST_PRECISION && !is_false; prec *= 2) {
        gap_set_witness(&at_dip, prec / 4);
        dip_lower_bound(depth, at_dip.constants + SPECTRAL_FREQUENCY, cert->dimension, prec);
        is_false = fmpq_cmp(k, depth) < 0;
    }
    certificate_clear(&at_dip);
    fmpq_clear(k);
    fmpq_clear(depth);
    return is_false;
}

static void say_what_it_reaches(finding *found, const certificate *cert, const request *asked,
                                void (*reach)(fmpq_t density, slong dimension, const fmpq_t rate))
{
    fmpq_t density;
    fmpq_init(density);
    reach(density, cert->dimension, cert->rate);
    const request lower = {.dimension = cert->dimension, .density = density, .rate = asked->rate};
    message_append(&found->why, " at this density, at %s. The claim reaches %s: ",
                   asked->rate == NULL ? "any rate" : "this rate", number_exact(density).text);
    suggest_search(&found->why, cert->claim, &lower);
    fmpq_clear(density);
}

void gap_advise(finding *found, const certificate *cert, const request *asked)
{
    if (gap_is_false(cert)) {
        found->verdict = VERDICT_FALSE;
        message_set(&found->why, "k is below m");
    } else {
        message_set(&found->why, "k is too near m for the search to tell");
    }
    say_what_it_reaches(found, cert, asked, gap_reach);
}

void overlap_advise(finding *found, const certificate *cert, const request *asked)
{
    message_set(&found->why, "no constants were found that satisfy (O1) to (O3)");
    say_what_it_reaches(found, cert, asked, overlap_reach);
}
