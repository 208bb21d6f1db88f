/* Each limit is met exactly, and passed by one. */
#include "tests/candidate/reading.h"

static void repeat(FILE *stream, const char *text, long count)
{
    for (long i = 0; i < count; i++)
        fputs(text, stream);
}

static reading read_repeated(const char *before, const char *text, long count, const char *after)
{
    FILE *stream = tmpfile();
    cr_assert_not_null(stream);
    fputs(before, stream);
    repeat(stream, text, count);
    fputs(after, stream);
    rewind(stream);
    return read_stream(SHAPE_STEP, stream);
}

static reading read_grid(shape_kind shape, long first, long cells)
{
    FILE *stream = tmpfile();
    cr_assert_not_null(stream);
    for (long i = first; i <= cells; i++)
        fprintf(stream, "%ld/%ld,0.5\n", 4 * i, cells);
    rewind(stream);
    return read_stream(shape, stream);
}

Test(candidate_limits, cells)
{
    cr_expect_eq(read_grid(SHAPE_STEP, 0, LIMIT_CELLS).count, LIMIT_CELLS);
    cr_expect_eq(read_grid(SHAPE_LINEAR, 0, LIMIT_CELLS).count, LIMIT_CELLS + 1);
    const reading past = read_grid(SHAPE_STEP, 1, LIMIT_CELLS + 1);
    expect_error(&past, LIMIT_CELLS + 1, "limit of 65536 cells", "one cell too many");
}

Test(candidate_limits, reading_stops_soon_after_the_last_cell)
{
    const reading past = read_repeated("", "4,1\n", 4L * LIMIT_CELLS, "");
    expect_error(&past, LIMIT_CELLS + 3, "limit of 65536 cells", "rows without end");
}

Test(candidate_limits, line)
{
    /* Separators make the most fields, and a legacy code page the longest text. */
    cr_expect_eq(read_repeated("4,1", ",", LIMIT_LINE_BYTES - 3, "\r\n").count, 1);
    cr_expect_eq(read_repeated("", "\xFC", LIMIT_LINE_BYTES, "\n4,1\n").count, 1);
    const reading past = read_repeated("\n4,1", " ", LIMIT_LINE_BYTES - 2, "\n");
    expect_error(&past, 2, "limit of 4096 bytes", "one byte too many");
}

Test(candidate_limits, digits_and_exponents)
{
    cr_expect_eq(read_repeated("4;0,", "9", LIMIT_DIGITS - 1, "\n").count, 1);
    cr_expect_eq(read_repeated("4,1D-1000", "", 0, "\n").count, 1);
    const reading digits = read_repeated("4;0,", "9", LIMIT_DIGITS, "\n");
    const reading exponent = read_repeated("1D-1001,0\n4,1", "", 0, "\n");
    expect_error(&digits, 1, "limit of 1000 digits", "one digit too many");
    expect_error(&exponent, 1, "exponent past the limit of 1000", "an exponent too large");
}

Test(candidate_limits, text_around_the_table)
{
    cr_expect_eq(read_repeated("", "title\n", 1000, "4,1\n").count, 1);
    cr_expect_eq(read_repeated("4,1\n", "footer\n", 1000, "").count, 1);
    cr_expect_eq(read_repeated("", "# comment\n", 5000, "4,1\n").count, 1);
    const reading above = read_repeated("", "title\n", 1001, "4,1\n");
    const reading below = read_repeated("4,1\n", "footer\n", 1001, "");
    expect_error(&above, 1001, "limit of 1000 lines", "one title too many");
    expect_error(&below, 1002, "'footer' is not a number", "one footer too many");
}

Test(candidate_limits, file)
{
    char comment[LIMIT_LINE_BYTES + 1] = "# ";
    memset(comment + 2, 'x', LIMIT_LINE_BYTES - 3);
    comment[LIMIT_LINE_BYTES - 1] = '\n';
    const reading past = read_repeated("4,1\n", comment, LIMIT_FILE_BYTES / LIMIT_LINE_BYTES, "");
    cr_expect_not_null(strstr(past.error.text, "limit of 64 MiB"), "%s", past.error.text);
}
