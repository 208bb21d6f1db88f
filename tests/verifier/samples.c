#include "tests/verifier/samples.h"

#include <stdio.h>

void write_certificate(const char *path, sample_kind kind, int dimension, const char *density,
                       const char *rate, const char *lines)
{
    static const char *const claims[] = {"contraction", "contraction", "grid-limit", "ceiling"};
    static const char *const keys[] = {"metric step", "metric linear", "multipliers",
                                       "minorant linear"};
    size_t count = 0;
    for (const char *byte = lines; *byte; byte++)
        count += *byte == '\n';
    FILE *file = fopen(path, "wb");
    cr_assert_not_null(file);
    fprintf(file, "hdcert-certificate 1\nclaim %s\ndimension %d\ndensity %s\n", claims[kind],
            dimension, density);
    if (kind != CEILING)
        fprintf(file, "rate %s\n", rate);
    fprintf(file, "%s %zu\n%send\n", keys[kind], count, lines);
    cr_assert_eq(fclose(file), 0);
}

void write_examples(void)
{
    write_certificate("step", STEP, 2, "0.14", "1/1000000", "1 0.45\n2 0.8\n4 1\n");
    write_certificate("linear", LINEAR, 2, "0.13", "1e-6", "0 0\n2 1\n4 1\n");
    write_certificate("grid", GRID_LIMIT, 2, "0.15", "1e-6", "2 1\n4 0.6\n");
    write_certificate("ceiling", CEILING, 2, "0.2", "", "0 0\n1 0.4\n2 0.6\n");
    write_text("gap", "hdcert-certificate 1\nclaim gap\ndimension 2\ndensity 0.22\nrate 0.003\n"
                      "frequency 5.1356\nend\n");
    write_text("overlap", "hdcert-certificate 1\nclaim overlap\ndimension 2\ndensity 0.25\n"
                          "rate 0.29\nfrequency 5.1356\nfugacity 5.3\nalpha 0.3507\nbeta 0.639\n"
                          "radius 1.5513\nend\n");
}

shell_result expect_verdict(int status, const char *text, sample_kind kind, int dimension,
                            const char *density, const char *rate, const char *lines)
{
    write_certificate("c", kind, dimension, density, rate, lines);
    const shell_result result = shell_expect(status, text, "hdcert-verify c");
    cr_assert_str_empty(result.err);
    return result;
}

const char *data_lines(const double *l, const double *value, size_t count)
{
    static char text[1 << 14];
    size_t length = 0;
    for (size_t i = 0; i < count; i++) {
        length +=
            (size_t)snprintf(text + length, sizeof text - length, "%.15g %.15g\n", l[i], value[i]);
        cr_assert_lt(length, sizeof text);
    }
    return text;
}
