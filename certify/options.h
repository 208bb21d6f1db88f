/* A request for a search, from the text of its options. */
#ifndef CERTIFY_OPTIONS_H
#define CERTIFY_OPTIONS_H

#include "certify/common/claim.h"
#include "certify/hdcert.h"

/* `asked` points into the struct, which therefore must not be copied. */
typedef struct {
    const claim_kind *claim;
    request asked;
    fmpq_t density, rate;
} parsed_request;

/* Returns 0, or -1 with the cause in `error`. Either way the request must be cleared.
   A refutation is a grid limit if there are cells, and else a ceiling. It may have rate 0, and
   only a proof may have rate "max". */
int request_parse(parsed_request *parsed, const hdcert_options *options, int refuting,
                  message *error);
void request_clear(parsed_request *parsed);

#endif
