#include "candidate/fields.h"

#include <csv.h>
#include <string.h>

static int is_blank(char c)
{
    return c == ' ' || c == '\t';
}

static void add_field(void *bytes, size_t length, void *context)
{
    candidate_item *fields = context;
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
    candidate_add_text(fields, text, length, fields->line);
}

/* Between two blanks of a run, libcsv reports a NULL field. */
static void add_word(void *bytes, size_t length, void *context)
{
    if (bytes != NULL)
        add_field(bytes, length, context);
}

int candidate_split(candidate_item *fields, const candidate_item *line, char separator)
{
    void (*const add)(void *, size_t, void *) = separator == ' ' ? add_word : add_field;
    const size_t length = strlen(line->text);
    char *copy = candidate_copy(line->text, length);
    for (size_t i = 0; separator == ' ' && i < length; i++)
        if (copy[i] == '\t')
            copy[i] = ' ';
    candidate_item_clear(fields);
    fields->line = line->line;

    struct csv_parser parser;
    csv_init(&parser, CSV_EMPTY_IS_NULL);
    csv_set_realloc_func(&parser, flint_realloc);
    csv_set_free_func(&parser, flint_free);
    csv_set_blk_size(&parser, length + 2);
    csv_set_delim(&parser, (unsigned char)separator);
    csv_parse(&parser, copy, length, add, NULL, fields);
    /* A stray quote inside a note does no harm. One left open would swallow other fields. */
    csv_set_opts(&parser, CSV_EMPTY_IS_NULL | CSV_STRICT | CSV_STRICT_FINI);
    const int status = csv_fini(&parser, add, NULL, fields);
    csv_free(&parser);
    flint_free(copy);
    return status == 0 ? 0 : -1;
}
