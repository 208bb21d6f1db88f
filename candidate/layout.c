#include "candidate/layout.h"

#include <string.h>

/* Two columns parted by tabs are often aligned with more tabs, or with spaces. */
static void allow_alignment(candidate_layout *layout)
{
    if (layout->separator != '\t' || layout->index != INDEX_NONE ||
        memchr(layout->roles, COLUMN_OTHER, (size_t)layout->count) != NULL)
        return;
    int count = 0;
    for (int i = 0; i < layout->count; i++)
        if (layout->roles[i] != COLUMN_UNNAMED)
            layout->roles[count++] = layout->roles[i];
    layout->count = count;
    layout->separator = ' ';
}

void candidate_layout_named(candidate_layout *layout, const candidate_header *header,
                            const char *line, char separator)
{
    candidate_fields fields;
    (void)candidate_split(&fields, line, separator); /* reading the row reports an open quote */
    const char *first = candidate_field(&fields, 0);
    *layout = (candidate_layout){.separator = separator, .named = 1};
    if (header->roles[0] == COLUMN_UNNAMED)
        layout->index = *first != '\0' ? INDEX_LABELS : INDEX_NONE;
    else if (fields.used == header->count + 1 && number_parse_count(first) >= 0 &&
             *candidate_field(&fields, 1) != '\0')
        layout->index = INDEX_INTEGERS;
    const int shift = layout->index == INDEX_INTEGERS;
    layout->count = header->count + shift;
    memcpy(layout->roles + shift, header->roles, (size_t)header->count);
    if (memchr(header->roles, COLUMN_OTHER, (size_t)header->count) != NULL)
        layout->exact_count = FLINT_MAX(fields.count, layout->count);
    allow_alignment(layout);
}

int candidate_layout_unnamed(candidate_layout *layout, const char *line, char separator)
{
    candidate_fields fields;
    int numbers = 0, filled = 0;
    (void)candidate_split(&fields, line, separator); /* reading the row reports an open quote */
    for (int i = 0; i < fields.used; i++) {
        filled += *candidate_field(&fields, i) != '\0';
        numbers += candidate_is_number(candidate_field(&fields, i), separator);
    }
    *layout = (candidate_layout){.separator = separator};
    layout->first_index = number_parse_count(candidate_field(&fields, 0));
    if (filled == 3 && (layout->first_index == 0 || layout->first_index == 1))
        layout->index = INDEX_COUNTING;

    int column = layout->index == INDEX_COUNTING;
    for (int role = COLUMN_LENGTH; role <= COLUMN_VALUE; role++) {
        while (filled >= 2 && *candidate_field(&fields, column) == '\0')
            column++;
        layout->roles[column++] = (unsigned char)role;
    }
    layout->count = column;
    allow_alignment(layout);
    return numbers;
}

static int unnamed_column(const candidate_layout *layout, const candidate_fields *fields,
                          int column, message *cause)
{
    message_set(cause,
                "there is an unnamed extra column: column %d holds '%s'; remove it, or name every "
                "column in a header, with 'ell' and 'd' among the names",
                column + 1, candidate_quote(candidate_field(fields, column)).text);
    if (layout->separator == ',' && number_parse_count(candidate_field(fields, column)) >= 0)
        message_append(cause, "; with decimal commas, separate the columns by semicolons");
    if (fields->used > 4 && !layout->named)
        message_append(cause, "; if the table runs across the page, transpose it");
    return -1;
}

static int check_columns(const candidate_layout *layout, const candidate_fields *fields, slong row,
                         message *cause)
{
    const slong index = number_parse_count(candidate_field(fields, 0));
    if ((layout->index == INDEX_INTEGERS && index < 0) ||
        (layout->index == INDEX_COUNTING && index != layout->first_index + row))
        return message_set(cause, "the first column has no name, and '%s' is not a row's number",
                           candidate_quote(candidate_field(fields, 0)).text);
    for (int i = layout->index != INDEX_NONE; i < fields->used; i++)
        if ((i >= layout->count || layout->roles[i] == COLUMN_UNNAMED) &&
            *candidate_field(fields, i) != '\0')
            return unnamed_column(layout, fields, i, cause);
    if (layout->exact_count != 0 && fields->count != layout->exact_count)
        return message_set(cause,
                           "the row has %d columns where the table has %d; give every row the "
                           "same columns, empty ones too",
                           fields->count, layout->exact_count);
    return 0;
}

static int read_number(fmpq_t number, const candidate_layout *layout,
                       const candidate_fields *fields, candidate_role role, message *cause)
{
    const char *symbol = role == COLUMN_LENGTH ? "l" : "d";
    int column = 0;
    while (layout->roles[column] != role)
        column++;
    const char *field = candidate_field(fields, column);
    if (*field == '\0')
        return message_set(cause, "%s is missing from column %d; each row needs both l and d",
                           symbol, column + 1);
    const char *fault = candidate_number(number, field, layout->separator);
    if (fault == NULL)
        return 0;
    message_set(cause, "%s = '%s' %s", symbol, candidate_quote(field).text, fault);
    if (field[strlen(field) - 1] == '%')
        message_append(cause, "; give a plain number, not percent");
    else if (fields->used == 1 && strpbrk(field, CANDIDATE_SEPARATORS) != NULL)
        message_append(cause, "; put l and d in two columns, with one separator throughout");
    else if (strstr(fault, "limit") == NULL)
        message_append(cause, "; write it as 0.25, 2.5e-1 or 1/4");
    return -1;
}

int candidate_layout_read(fmpq_t length, fmpq_t value, const candidate_layout *layout,
                          const char *line, slong row, message *cause)
{
    candidate_fields fields;
    if (candidate_split(&fields, line, layout->separator) != 0)
        return message_set(cause, "a quote is left open; close it on the same line");
    if (read_number(length, layout, &fields, COLUMN_LENGTH, cause) != 0 ||
        read_number(value, layout, &fields, COLUMN_VALUE, cause) != 0)
        return -1;
    return check_columns(layout, &fields, row, cause);
}
