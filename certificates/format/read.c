#include "certificates/format/certificate.h"

#include <errno.h>
#include <stdarg.h>
#include <string.h>

enum { MOST_WORDS = 4 };

typedef struct {
    FILE *stream;
    const char *name;
    message *error;
    long line_number;
    long bytes;
    char line[LIMIT_LINE_BYTES + 2]; /* room for a CR and the NUL */
    const char *words[MOST_WORDS];
    int word_count; /* 0 at the end of the file */
} reader;

__attribute__((format(printf, 2, 3))) static int fault(reader *in, const char *format, ...)
{
    char cause[512];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(cause, sizeof cause, format, arguments);
    va_end(arguments);
    return message_set(in->error, "%s:%ld: %s", in->name, in->line_number, cause);
}

/* Returns 1 for a line, 0 at the end of the file, -1 for a fault. */
static int read_line(reader *in)
{
    size_t length = 0;
    int byte = 0;
    in->line_number++;
    while ((byte = getc(in->stream)) != EOF) {
        if (++in->bytes > LIMIT_FILE_BYTES)
            return fault(in, "the file is past the limit of 64 MiB");
        if (byte == '\n')
            break;
        if (byte == '\0')
            return fault(in, "a NUL byte: a certificate is ASCII or UTF-8 text, not UTF-16");
        if (length > LIMIT_LINE_BYTES || (length == LIMIT_LINE_BYTES && byte != '\r'))
            return fault(in, "the line is past the limit of %d bytes", LIMIT_LINE_BYTES);
        in->line[length++] = (char)byte;
    }
    if (ferror(in->stream))
        return fault(in, "cannot read: %s", strerror(errno));
    in->line[length - (length > 0 && in->line[length - 1] == '\r')] = '\0';
    return byte != EOF || length > 0;
}

/* Splits the next line that is neither blank nor a comment. */
static int read_words(reader *in)
{
    int more = 0;
    in->word_count = 0;
    while (in->word_count == 0 && (more = read_line(in)) > 0) {
        char *rest = in->line;
        if (in->line_number == 1 && strncmp(rest, "\xEF\xBB\xBF", 3) == 0)
            rest += 3;
        if (rest[strspn(rest, " \t")] == '#')
            continue;
        char *position = NULL;
        for (char *word = strtok_r(rest, " \t", &position); word && in->word_count < MOST_WORDS;
             word = strtok_r(NULL, " \t", &position))
            in->words[in->word_count++] = word;
    }
    return more < 0 ? -1 : 0;
}

/* Reads a line of `count` words that starts with `key`; `layout` shows it to the user. */
static int expect(reader *in, const char *key, int count, const char *layout)
{
    if (read_words(in) != 0)
        return -1;
    if (in->word_count == 0)
        return fault(in, "the file ends where '%s' should be", layout);
    if (strcmp(in->words[0], key) != 0 || in->word_count != count)
        return fault(in, "expected '%s'", layout);
    return 0;
}

static int parse(reader *in, fmpq_t value, const char *word)
{
    const char *cause = number_parse(value, word);
    return cause == NULL ? 0 : fault(in, "'%.40s' %s", word, cause);
}

/* Gives -1 for a word that is not plain digits. Leading zeros count towards the limit. */
static int parse_count(reader *in, slong *count, const char *word)
{
    *count = number_parse_count(word);
    if (*count >= 0 && strlen(word) > LIMIT_DIGITS)
        return fault(in, "'%.40s' is past the limit of %d digits", word, LIMIT_DIGITS);
    return 0;
}

static int read_claim(reader *in, certificate *cert)
{
    slong version = 0;
    if (expect(in, "hdcert-certificate", 2, "hdcert-certificate 1") != 0 ||
        parse_count(in, &version, in->words[1]) != 0)
        return -1;
    if (version != 1)
        return fault(in, "format '%.40s' is unknown; this release reads format 1", in->words[1]);

    if (expect(in, "claim", 2, "claim KIND") != 0)
        return -1;
    for (cert->claim = CLAIM_CONTRACTION; strcmp(in->words[1], claim_name(cert->claim)) != 0;
         cert->claim++)
        if (cert->claim == CLAIM_CEILING)
            return fault(in, "the claim must be contraction, grid-limit or ceiling");

    if (expect(in, "dimension", 2, "dimension D") != 0 ||
        parse_count(in, &cert->dimension, in->words[1]) != 0)
        return -1;
    if (cert->dimension < LIMIT_LOWEST_DIMENSION || cert->dimension > LIMIT_HIGHEST_DIMENSION)
        return fault(in, "the dimension must be from %d to %d", LIMIT_LOWEST_DIMENSION,
                     LIMIT_HIGHEST_DIMENSION);

    if (expect(in, "density", 2, "density R") != 0 || parse(in, cert->density, in->words[1]) != 0)
        return -1;
    if (fmpq_sgn(cert->density) <= 0)
        return fault(in, "the density must be positive");

    fmpq_zero(cert->rate);
    if (cert->claim == CLAIM_CEILING)
        return 0;
    if (expect(in, "rate", 2, "rate E") != 0 || parse(in, cert->rate, in->words[1]) != 0)
        return -1;
    if (cert->claim == CLAIM_CONTRACTION && fmpq_sgn(cert->rate) <= 0)
        return fault(in, "the rate must be positive");
    return fmpq_sgn(cert->rate) < 0 ? fault(in, "the rate must not be negative") : 0;
}

static int read_shape_and_count(reader *in, certificate *cert)
{
    static const struct {
        const char *key;
        int words;
        const char *layout;
    } heads[] = {[CLAIM_CONTRACTION] = {"metric", 3, "metric step|linear N"},
                 [CLAIM_GRID_LIMIT] = {"multipliers", 2, "multipliers N"},
                 [CLAIM_CEILING] = {"minorant", 3, "minorant linear N"}};
    const int words = heads[cert->claim].words;
    if (expect(in, heads[cert->claim].key, words, heads[cert->claim].layout) != 0)
        return -1;
    const char *shape = words == 3 ? in->words[1] : "step";
    if (strcmp(shape, "linear") == 0)
        cert->shape = SHAPE_LINEAR;
    else if (strcmp(shape, "step") == 0 && cert->claim != CLAIM_CEILING)
        cert->shape = SHAPE_STEP;
    else
        return fault(in, "expected '%s'", heads[cert->claim].layout);

    slong count = 0;
    if (parse_count(in, &count, in->words[words - 1]) != 0)
        return -1;
    if (count < 0)
        return fault(in, "'%.40s' is not a count", in->words[words - 1]);
    const slong cells = count - (cert->shape == SHAPE_LINEAR);
    if (cells < 1)
        return fault(in, "there must be at least one cell");
    if (cells > LIMIT_CELLS)
        return fault(in, "past the limit of %d cells", LIMIT_CELLS);
    certificate_resize(cert, count);
    return 0;
}

static int read_data_line(reader *in, certificate *cert, slong i)
{
    fmpq *length = cert->lengths + i, *value = cert->values + i;
    const slong last = cert->claim == CLAIM_CEILING ? 2 : 4;
    if (read_words(in) != 0)
        return -1;
    if (in->word_count == 0 || strcmp(in->words[0], "end") == 0)
        return fault(in, "the data ends after %ld of %ld lines", (long)i, (long)cert->count);
    if (in->word_count != 2)
        return fault(in, "expected two numbers");
    if (parse(in, length, in->words[0]) != 0 || parse(in, value, in->words[1]) != 0)
        return -1;

    if (i == 0 && cert->shape == SHAPE_LINEAR && !fmpq_is_zero(length))
        return fault(in, "the first node must be at 0");
    if (i == 0 && cert->shape == SHAPE_STEP && fmpq_sgn(length) <= 0)
        return fault(in, "the first cell must end above 0");
    if (i > 0 && fmpq_cmp(length, length - 1) <= 0)
        return fault(in, "the lengths must rise strictly");
    if (fmpq_cmp_si(length, last) > 0 || (i == cert->count - 1 && !fmpq_equal_si(length, last)))
        return fault(in, "the grid must end at %ld", (long)last);

    if (cert->claim == CLAIM_GRID_LIMIT)
        return fmpq_sgn(value) < 0 ? fault(in, "a multiplier must not be negative") : 0;
    if (fmpq_sgn(value) < 0 || fmpq_cmp_si(value, 1) > 0)
        return fault(in, "the value must lie in [0, 1]");
    return i > 0 && fmpq_cmp(value, value - 1) < 0 ? fault(in, "the values must not fall") : 0;
}

int certificate_read(certificate *cert, FILE *stream, const char *name, message *error)
{
    reader in = {.stream = stream, .name = name, .error = error};
    if (read_claim(&in, cert) != 0 || read_shape_and_count(&in, cert) != 0)
        return -1;
    for (slong i = 0; i < cert->count; i++)
        if (read_data_line(&in, cert, i) != 0)
            return -1;
    if (expect(&in, "end", 1, "end") != 0 || read_words(&in) != 0)
        return -1;
    return in.word_count == 0 ? 0 : fault(&in, "nothing but comments may follow 'end'");
}
