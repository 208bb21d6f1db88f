/* The verifier's parser, in a file of its own because its names clash with the library's. */
#include "tests/fuzz/fuzz.h"

#include <unistd.h>

#include "certificates/verifier/verifier.h"

/* The parser expects this of the verifier's main.c. */
void *allocate(size_t size)
{
    void *block = malloc(size);
    FUZZ_REQUIRE(block != NULL);
    return block;
}

/* The parser opens files by name, so the bytes go to a nameless file reached through /dev/fd. */
static const char *path_of(const uint8_t *data, size_t size)
{
    static FILE *file;
    static char path[32];
    if (file == NULL) {
        file = tmpfile();
        FUZZ_REQUIRE(file != NULL);
        snprintf(path, sizeof path, "/dev/fd/%d", fileno(file));
    }
    FUZZ_REQUIRE(pwrite(fileno(file), data, size, 0) == (ssize_t)size);
    FUZZ_REQUIRE(ftruncate(fileno(file), (off_t)size) == 0);
    FUZZ_REQUIRE(lseek(fileno(file), 0, SEEK_SET) == 0);
    return path;
}

int fuzz_verifier_describe(FILE *out, const uint8_t *data, size_t size)
{
    static const char *const kinds[] = {[STEP] = "contraction step",
                                        [LINEAR] = "contraction linear",
                                        [GRID_LIMIT] = "grid-limit step",
                                        [CEILING] = "ceiling linear"};
    certificate c;
    const int accepted = read_certificate(&c, path_of(data, size));
    FUZZ_REQUIRE(accepted == (c.error[0] == '\0'));
    if (accepted) {
        gmp_fprintf(out, "%s %lu\n%Qd %Qd\n", kinds[c.kind], c.dimension, c.density, c.rate);
        for (size_t i = c.kind == STEP || c.kind == GRID_LIMIT; i <= c.cells; i++)
            gmp_fprintf(out, "%Qd %Qd\n", c.nodes[i].l, c.nodes[i].value);
    }
    clear_certificate(&c);
    return accepted;
}
