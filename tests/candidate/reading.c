#include "tests/candidate/reading.h"

reading read_stream(shape_kind shape, FILE *stream)
{
    reading out = {.count = -1};
    certificate table;
    slong unset = 0, *lines = &unset;
    cr_assert_not_null(stream);
    certificate_init(&table);
    table.shape = shape;
    if (candidate_read(&table, &lines, stream, "t", &out.error) == 0) {
        out.count = table.count;
        for (slong i = 0; i < FLINT_MIN(table.count, 16); i++) {
            message_append(&out.rows, "%s%s %s", i > 0 ? ", " : "",
                           number_fraction(table.lengths + i).text,
                           number_fraction(table.values + i).text);
            message_append(&out.lines, "%s%ld", i > 0 ? " " : "", (long)lines[i]);
        }
        flint_free(lines);
    } else if (lines != NULL) {
        cr_assert_fail("a refusal must leave no lines");
    }
    certificate_clear(&table);
    fclose(stream);
    return out;
}

reading read_bytes(shape_kind shape, const char *bytes, size_t size)
{
    return read_stream(shape,
                       size > 0 ? fmemopen((void *)bytes, size, "r") : fopen("/dev/null", "r"));
}

void expect_rows(shape_kind shape, const char *text, const char *rows)
{
    const reading result = read_bytes(shape, text, strlen(text));
    cr_expect_str_eq(result.rows.text, rows, "%s\ngave '%s' %s", text, result.rows.text,
                     result.error.text);
}

void expect_three_steps(const char *const *texts, size_t count)
{
    for (size_t i = 0; i < count; i++)
        expect_rows(SHAPE_STEP, texts[i], THREE_STEPS);
}

void expect_error(const reading *result, long line, const char *cause, const char *label)
{
    char place[32];
    const size_t length = (size_t)snprintf(place, sizeof place, "t:%ld: ", line);
    const char *said = result->error.text;
    cr_expect(result->count == -1 && strncmp(said, place, length) == 0 && strstr(said, cause),
              "%s\nshould give '%s...%s', not '%s%s'", label, place, cause, said,
              result->rows.text);
}

void expect_refusals(shape_kind shape, const refusal *cases, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        const reading result = read_bytes(shape, cases[i].text, strlen(cases[i].text));
        expect_error(&result, cases[i].line, cases[i].cause, cases[i].text);
    }
}
