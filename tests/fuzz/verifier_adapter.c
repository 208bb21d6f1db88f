/* The verifier's parser, in a file of its own because its names clash with the library's. */
#include "tests/fuzz/fuzz.h"

#include "certificates/verifier/read.h"

static void describe(FILE *out, const certificate *c)
{
    gmp_fprintf(out, "%s %lu\n%Qd %Qd\n", kind_name(c->claim), c->dimension, c->density, c->rate);
    if (c->claim == GAP || c->claim == OVERLAP)
        gmp_fprintf(out, "%Qd\n", c->frequency);
    if (c->claim == OVERLAP)
        gmp_fprintf(out, "%Qd %Qd\n%Qd %Qd\n", c->fugacity, c->alpha, c->beta, c->radius);
    if (c->cells == 0)
        return;
    fprintf(out, "%s\n", c->linear ? "linear" : "step");
    for (size_t j = c->linear ? 0 : 1; j <= c->cells; j++)
        gmp_fprintf(out, "%Qd %Qd\n", c->nodes[j].l, c->nodes[j].value);
}

int fuzz_verifier_describe(FILE *out, const uint8_t *data, size_t size)
{
    reader r = {.file = fuzz_open(data, size)};
    certificate c;
    init_certificate(&c);
    const bool accepted = read_certificate(&c, &r);
    fclose(r.file);
    FUZZ_REQUIRE(accepted == (r.error[0] == '\0'));
    if (accepted)
        describe(out, &c);
    clear_certificate(&c);
    return accepted;
}
