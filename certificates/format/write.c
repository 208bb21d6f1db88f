#include "certificates/format/certificate.h"

void certificate_write(FILE *stream, const certificate *cert)
{
    fprintf(stream, "hdcert-certificate 1\nclaim %s\ndimension %ld\n", claim_name(cert->claim),
            (long)cert->dimension);
    fprintf(stream, "density %s\n", number_exact(cert->density).text);
    if (cert->claim != CLAIM_CEILING)
        fprintf(stream, "rate %s\n", number_exact(cert->rate).text);
    if (cert->claim == CLAIM_GRID_LIMIT)
        fprintf(stream, "multipliers %ld\n", (long)cert->count);
    else
        fprintf(stream, "%s %s %ld\n", cert->claim == CLAIM_CEILING ? "minorant" : "metric",
                shape_name(cert->shape), (long)cert->count);
    for (slong i = 0; i < cert->count; i++)
        fprintf(stream, "%s %s\n", number_exact(cert->lengths + i).text,
                number_exact(cert->values + i).text);
    fputs("end\n", stream);
}
