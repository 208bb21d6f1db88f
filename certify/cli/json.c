#include <math.h>

#include "certify/cli/cli.h"

static int field_count;

void json_begin(void)
{
    field_count = 0;
    fputc('{', cli_results());
}

void json_end(void)
{
    fputs("}\n", cli_results());
}

static FILE *start_field(const char *key)
{
    fprintf(cli_results(), "%s\"%s\": ", field_count++ > 0 ? ", " : "", key);
    return cli_results();
}

/* The length of the well-formed UTF-8 sequence of several bytes at `text`, or 0. */
static int sequence_length(const unsigned char *text)
{
    static const unsigned long least[] = {0, 0, 0x80, 0x800, 0x10000};
    const int length = text[0] >= 0xF8 ? 0 : text[0] >= 0xF0 ? 4 : text[0] >= 0xE0 ? 3 : 2;
    if (text[0] < 0xC0 || length == 0)
        return 0;
    unsigned long point = text[0] & (0x7FUL >> length);
    for (int i = 1; i < length; i++) {
        if ((text[i] & 0xC0) != 0x80)
            return 0;
        point = point << 6 | (text[i] & 0x3FUL);
    }
    const int surrogate = point >= 0xD800 && point <= 0xDFFF;
    return point >= least[length] && point <= 0x10FFFF && !surrogate ? length : 0;
}

void json_string(const char *key, const char *value)
{
    FILE *stream = start_field(key);
    fputc('"', stream);
    for (const unsigned char *next = (const unsigned char *)value; *next != '\0'; next++) {
        const int length = sequence_length(next);
        if (length > 0) {
            fwrite(next, 1, (size_t)length, stream);
            next += length - 1;
        } else if (*next < ' ' || *next >= 0x7F) {
            fprintf(stream, "\\u%04x", *next > 0x7F ? 0xFFFDU : *next);
        } else {
            fprintf(stream, "%s%c", *next == '"' || *next == '\\' ? "\\" : "", *next);
        }
    }
    fputc('"', stream);
}

void json_boolean(const char *key, int value)
{
    fputs(value ? "true" : "false", start_field(key));
}

void json_integer(const char *key, slong value)
{
    fprintf(start_field(key), "%ld", (long)value);
}

void json_double(const char *key, double value)
{
    if (isfinite(value))
        fprintf(start_field(key), "%.17g", value);
    else
        fputs("null", start_field(key));
}

void json_rational(const char *key, const fmpq_t value)
{
    char *text = fmpq_get_str(NULL, 10, value);
    json_string(key, text);
    flint_free(text);
}

void json_claim(const certificate *cert, int verified)
{
    json_boolean("verified", verified);
    json_string("claim", claim_name(cert->claim));
    json_integer("dimension", cert->dimension);
    json_rational("density", cert->density);
}
