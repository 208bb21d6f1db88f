#include "certify/spectral/layout.h"

#include "certify/spectral/constants.h"

int spectral_read(certificate_reader *in, certificate *cert)
{
    if (reader_keyed_number(in, cert->rate, "rate", "rate E") != 0)
        return -1;
    const char *fault = spectral_rate_fault(cert->rate);
    for (int i = 0; i < cert->claim->constant_count && fault == NULL; i++) {
        message layout;
        message_set(&layout, "%s NUMBER", spectral_keys[i]);
        if (reader_keyed_number(in, cert->constants + i, spectral_keys[i], layout.text) != 0)
            return -1;
        fault = spectral_constant_fault(cert, i);
    }
    return fault == NULL ? 0 : reader_fault(in, "%s", fault);
}

void spectral_write(FILE *stream, const certificate *cert)
{
    certificate_write_number(stream, "rate", cert->rate);
    for (int i = 0; i < cert->claim->constant_count; i++)
        certificate_write_number(stream, spectral_keys[i], cert->constants + i);
}

void spectral_export_csv(FILE *stream, const certificate *cert)
{
    fputs("name,value\n", stream);
    for (int i = 0; i < cert->claim->constant_count; i++)
        fprintf(stream, "%s,%s\n", spectral_keys[i], number_exact(cert->constants + i).text);
}
