#include "candidate/fields.h"

#include <csv.h>
#include <string.h>

#include "certificates/format/utf8.h"

static int is_blank(char c)
{
    return c == ' ' || c == '\t';
}

static int is_digit(char c)
{
    return c >= '0' && c <= '9';
}

/* Each field but the last uses up a separator, so the fields and their NULs fit where the line
   did. */
static void add_field(void *bytes, size_t length, void *context)
{
    candidate_fields *fields = context;
    const char *text = bytes != NULL ? bytes : "";
    if (length >= 3 && text[0] == '=' && text[1] == '"' && text[length - 1] == '"') {
        text += 2; /* ="0.5" keeps a spreadsheet from rounding */
        length -= 3;
    } else if (length >= 1 && text[0] == '\'') { /* 'ell', or a spreadsheet's '0.5 */
        length -= length >= 2 && text[length - 1] == '\'' ? 2 : 1;
        text++;
    }
    for (; length > 0 && is_blank(*text); length--)
        text++;
    while (length > 0 && is_blank(text[length - 1]))
        length--;
    fields->starts[fields->count++] = (unsigned short)fields->size;
    memcpy(fields->text + fields->size, text, length);
    fields->size += length;
    fields->text[fields->size++] = '\0';
    if (length > 0)
        fields->used = fields->count;
}

/* Between two blanks of a run, libcsv reports a NULL field. */
static void add_word(void *bytes, size_t length, void *context)
{
    if (bytes != NULL)
        add_field(bytes, length, context);
}

int candidate_split(candidate_fields *fields, const char *line, char separator)
{
    void (*const add)(void *, size_t, void *) = separator == ' ' ? add_word : add_field;
    char copy[CANDIDATE_LINE_SIZE];
    size_t length = 0;
    for (; line[length] != '\0'; length++)
        copy[length] = (char)(separator == ' ' && line[length] == '\t' ? ' ' : line[length]);

    struct csv_parser parser;
    fields->count = fields->used = 0;
    fields->size = 0;
    csv_init(&parser, CSV_EMPTY_IS_NULL);
    csv_set_realloc_func(&parser, flint_realloc);
    csv_set_free_func(&parser, flint_free);
    csv_set_delim(&parser, (unsigned char)separator);
    csv_parse(&parser, copy, length, add, NULL, fields);
    /* A stray quote inside a note does no harm. One left open would swallow other fields. */
    csv_set_opts(&parser, CSV_EMPTY_IS_NULL | CSV_STRICT | CSV_STRICT_FINI);
    const int status = csv_fini(&parser, add, NULL, fields);
    csv_free(&parser);
    return status == 0 ? 0 : -1;
}

const char *candidate_field(const candidate_fields *fields, int column)
{
    return column < fields->count ? fields->text + fields->starts[column] : "";
}

const char *candidate_number(fmpq_t value, const char *field, char separator)
{
    char text[CANDIDATE_LINE_SIZE];
    size_t i = 0;
    for (; field[i] != '\0'; i++) {
        text[i] = field[i];
        /* Among blanks, the comma of "2 ,1" or "2, 1" may as well be a separator. */
        if (field[i] == ',' && is_digit(field[i + 1]) &&
            (separator != ' ' || (i > 0 && is_digit(field[i - 1]))))
            text[i] = '.';
        if (field[i] == 'D' || field[i] == 'd')
            text[i] = 'e';
    }
    text[i] = '\0';
    return number_parse(value, text);
}

int candidate_is_number(const char *field, char separator)
{
    fmpq_t value;
    fmpq_init(value);
    const int is_number = candidate_number(value, field, separator) == NULL;
    fmpq_clear(value);
    return is_number;
}

candidate_excerpt candidate_quote(const char *text)
{
    candidate_excerpt out;
    const size_t length = utf8_prefix(text, sizeof out.text - sizeof "...");
    snprintf(out.text, sizeof out.text, "%.*s%s", (int)length, text,
             text[length] != '\0' ? "..." : "");
    return out;
}
