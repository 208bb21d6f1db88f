/* What certificate_read accepts, certificate_write writes so that it reads back the same. */
#include "certify/claims.h"
#include "tests/fuzz/fuzz.h"

static int read_bytes(certificate *cert, const void *data, size_t size)
{
    message error;
    FILE *stream = fuzz_open(data, size);
    const int accepted = certificate_read(cert, stream, "input", &error) == 0;
    fclose(stream);
    FUZZ_REQUIRE(accepted || fuzz_names_line(error.text));
    return accepted;
}

static void require_same(const certificate *a, const certificate *b)
{
    FUZZ_REQUIRE(a->claim == b->claim && a->shape == b->shape && a->dimension == b->dimension);
    FUZZ_REQUIRE(fmpq_equal(a->density, b->density) && fmpq_equal(a->rate, b->rate));
    for (int i = 0; i < CERTIFICATE_MOST_CONSTANTS; i++)
        FUZZ_REQUIRE(fmpq_equal(a->constants + i, b->constants + i));
    FUZZ_REQUIRE(a->count == b->count);
    for (slong i = 0; i < a->count; i++) {
        FUZZ_REQUIRE(fmpq_equal(a->lengths + i, b->lengths + i));
        FUZZ_REQUIRE(fmpq_equal(a->values + i, b->values + i));
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    certificate first, second;
    certificate_init(&first);
    certificate_init(&second);
    if (read_bytes(&first, data, size)) {
        fuzz_text written;
        fuzz_text_open(&written);
        certificate_write(written.stream, &first);
        fuzz_text_close(&written);
        FUZZ_REQUIRE(read_bytes(&second, written.bytes, written.size));
        require_same(&first, &second);
        free(written.bytes);
    }
    certificate_clear(&first);
    certificate_clear(&second);
    return 0;
}
