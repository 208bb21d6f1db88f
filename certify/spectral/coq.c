#include "certify/spectral/coq.h"

int gap_export_coq(FILE *stream, const certificate *cert, message *error)
{
    (void)stream;
    return message_set(error, "the Coq checker does not cover %s; use hdcert-verify",
                       cert->claim->name);
}

int overlap_export_coq(FILE *stream, const certificate *cert, message *error)
{
    (void)stream;
    return message_set(error, "the Coq checker does not cover %s; use hdcert-verify",
                       cert->claim->name);
}
