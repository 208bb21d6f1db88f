#include "certify/spectral/layout.h"

#include "certify/spectral/constants.h"

static int read_constants(certificate_reader *in, certificate *cert, int count)
{
    if (reader_keyed_number(in, cert->rate, "rate", "rate E") != 0)
        return -1;
    const char *fault = spectral_rate_fault(cert->rate);
    for (int i = 0; i < count && fault == NULL; i++) {
        message layout;
        message_set(&layout, "%s NUMBER", spectral_constant_name(i));
        if (reader_keyed_number(in, cert->constants + i, spectral_constant_name(i), layout.text) !=
            0)
            return -1;
        fault = spectral_constant_fault(cert, i);
    }
    return fault == NULL ? 0 : reader_fault(in, "%s", fault);
}

static void write_constants(FILE *stream, const certificate *cert, int count)
{
    certificate_write_number(stream, "rate", cert->rate);
    for (int i = 0; i < count; i++)
        certificate_write_number(stream, spectral_constant_name(i), cert->constants + i);
}

static void export_constants(FILE *stream, const certificate *cert, int count)
{
    fputs("name,value\n", stream);
    for (int i = 0; i < count; i++)
        fprintf(stream, "%s,%s\n", spectral_constant_name(i),
                number_exact(cert->constants + i).text);
}

int gap_read(certificate_reader *in, certificate *cert)
{
    return read_constants(in, cert, GAP_CONSTANTS);
}

void gap_write(FILE *stream, const certificate *cert)
{
    write_constants(stream, cert, GAP_CONSTANTS);
}

void gap_export_csv(FILE *stream, const certificate *cert)
{
    export_constants(stream, cert, GAP_CONSTANTS);
}

int overlap_read(certificate_reader *in, certificate *cert)
{
    return read_constants(in, cert, OVERLAP_CONSTANTS);
}

void overlap_write(FILE *stream, const certificate *cert)
{
    write_constants(stream, cert, OVERLAP_CONSTANTS);
}

void overlap_export_csv(FILE *stream, const certificate *cert)
{
    export_constants(stream, cert, OVERLAP_CONSTANTS);
}
