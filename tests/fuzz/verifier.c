/* The library and the verifier accept the same bytes, and read the same claim from them. */
#include <string.h>

#include "certify/claims.h"
#include "certify/spectral/claims.h"
#include "certify/spectral/constants.h"
#include "tests/fuzz/fuzz.h"

static void describe_pair(FILE *out, const fmpq_t a, const fmpq_t b)
{
    fprintf(out, "%s %s\n", number_fraction(a).text, number_fraction(b).text);
}

static void describe_constants(FILE *out, const certificate *cert)
{
    const fmpq *const constants = cert->constants;
    if (cert->claim == &claim_gap || cert->claim == &claim_overlap)
        fprintf(out, "%s\n", number_fraction(constants + SPECTRAL_FREQUENCY).text);
    if (cert->claim == &claim_overlap) {
        describe_pair(out, constants + OVERLAP_FUGACITY, constants + OVERLAP_ALPHA);
        describe_pair(out, constants + OVERLAP_BETA, constants + OVERLAP_RADIUS);
    }
}

static int library_describe(FILE *out, const uint8_t *data, size_t size)
{
    certificate cert;
    message error;
    certificate_init(&cert);
    FILE *stream = fuzz_open(data, size);
    const int accepted = certificate_read(&cert, stream, "input", &error) == 0;
    fclose(stream);
    if (accepted) {
        fprintf(out, "%s %ld\n", cert.claim->name, (long)cert.dimension);
        describe_pair(out, cert.density, cert.rate);
        describe_constants(out, &cert);
        if (cert.count > 0)
            fprintf(out, "%s\n", shape_name(cert.shape));
        for (slong i = 0; i < cert.count; i++)
            describe_pair(out, cert.lengths + i, cert.values + i);
    }
    certificate_clear(&cert);
    return accepted;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    fuzz_text library, verifier;
    fuzz_text_open(&library);
    fuzz_text_open(&verifier);
    const int library_accepts = library_describe(library.stream, data, size);
    const int verifier_accepts = fuzz_verifier_describe(verifier.stream, data, size);
    fuzz_text_close(&library);
    fuzz_text_close(&verifier);
    FUZZ_REQUIRE(verifier_accepts || !library_accepts);
    FUZZ_REQUIRE(library_accepts || !verifier_accepts);
    FUZZ_REQUIRE(strcmp(library.bytes, verifier.bytes) == 0);
    free(library.bytes);
    free(verifier.bytes);
    return 0;
}
