#include "certify/spectral/describe.h"

#include "certify/spectral/constants.h"

static void print_rate(FILE *stream, const certificate *cert)
{
    if (!fmpq_is_zero(cert->rate))
        fprintf(stream, ", rate %s", number_exact(cert->rate).text);
}

static void print_constant(FILE *stream, const char *before, const certificate *cert, int index)
{
    fprintf(stream, "%s%s %s", before, spectral_keys[index],
            number_exact(cert->constants + index).text);
}

void gap_describe(FILE *stream, const certificate *cert, const finding *found)
{
    print_rate(stream, cert);
    if (found->verdict != VERDICT_PROVED)
        return;
    fprintf(stream, "\n  k − m >= %s", number_bound(found->margin, 4, ROUND_DOWN).text);
    print_constant(stream, ", by the ", cert, SPECTRAL_FREQUENCY);
}

void overlap_describe(FILE *stream, const certificate *cert, const finding *found)
{
    print_rate(stream, cert);
    if (found->verdict != VERDICT_PROVED)
        return;
    fmpq_t theta;
    fmpq_init(theta);
    overlap_theta(theta, cert);
    print_constant(stream, ", with ", cert, OVERLAP_FUGACITY);
    print_constant(stream, "\n  ", cert, SPECTRAL_FREQUENCY);
    for (int i = OVERLAP_ALPHA; i < OVERLAP_CONSTANTS; i++)
        print_constant(stream, ", ", cert, i);
    fprintf(stream, "\n  least margin >= %s, and θ >= %s",
            number_bound(found->margin, 4, ROUND_DOWN).text,
            number_bound(theta, 4, ROUND_DOWN).text);
    fmpq_clear(theta);
}

void spectral_list_fields(const field_writer *out, const certificate *cert, const finding *found)
{
    out->rational("rate", cert->rate);
    for (int i = 0; i < cert->claim->constant_count && found->verdict == VERDICT_PROVED; i++)
        out->rational(spectral_keys[i], cert->constants + i);
    if (finding_has_margin(found))
        out->rational("margin", found->margin);
}

void overlap_list_fields(const field_writer *out, const certificate *cert, const finding *found)
{
    spectral_list_fields(out, cert, found);
    if (found->verdict != VERDICT_PROVED)
        return;
    fmpq_t theta;
    fmpq_init(theta);
    overlap_theta(theta, cert);
    out->rational("theta", theta);
    fmpq_clear(theta);
}
