#include "candidate/numbers.h"

#include <ctype.h>
#include <math.h>
#include <string.h>

#include "candidate/fields.h"

static int is_digit(char c)
{
    return isdigit((unsigned char)c);
}

/* Rewrites a number, in place, in the grammar of number_parse. */
static char *respell(char *text, char separator)
{
    char *out = text;
    for (const char *c = text; *c != '\0'; c++) {
        const int after_digit = out > text && is_digit(out[-1]);
        if (*c == ',' && is_digit(c[1]) && (separator != ' ' || after_digit)) {
            *out++ = '.'; /* among blanks, the comma of "2 ,1" may as well be a separator */
        } else if (strchr("Ddf", *c) != NULL || strncmp(c, "*^", 2) == 0) {
            c += *c == '*'; /* the exponents of Fortran, Julia and Mathematica */
            *out++ = 'e';
        } else if (*c == '`' && strchr("*", c[strspn(c, "`.0123456789")]) != NULL) {
            c += strspn(c, "`.0123456789") - 1; /* Mathematica's mark of precision */
        } else if (after_digit && strncmp(c, "//", 2) == 0) {
            *out++ = *c++; /* Julia's 1//3 */
        } else {
            *out++ = *c;
        }
    }
    *out = '\0';
    return text;
}

static const char *parse(fmpq_t value, const char *field, char separator)
{
    char text[LIMIT_LINE_BYTES + 1];
    const size_t length = strnlen(field, sizeof text);
    if (length == sizeof text)
        return "is past the limit of 4096 bytes";
    memcpy(text, field, length + 1);
    return number_parse(value, respell(text, separator));
}

double candidate_estimate(const char *field, char separator)
{
    fmpq_t value;
    fmpq_init(value);
    const double estimate = parse(value, field, separator) == NULL ? fmpq_get_d(value) : NAN;
    fmpq_clear(value);
    return estimate;
}

int candidate_is_number(const char *field, char separator)
{
    return !isnan(candidate_estimate(field, separator));
}

int candidate_is_near_four(double estimate)
{
    return fabs(estimate - 4) < 1e-5;
}

int candidate_is_four(const char *field, char separator)
{
    return candidate_is_near_four(candidate_estimate(field, separator));
}

slong candidate_count_numbers(const candidate_item *fields, char separator)
{
    slong numbers = 0;
    for (slong i = 0; i < fields->count; i++)
        numbers += candidate_is_number(candidate_field(fields, i), separator);
    return numbers;
}

long candidate_read_number(fmpq_t value, const char *field, char separator, const char *symbol,
                           long line, message *cause)
{
    if (*field == '\0')
        return candidate_fault(cause, line, "%s is missing; fill it in", symbol);
    const char *fault = parse(value, field, separator);
    if (fault == NULL)
        return 0;
    message_set(cause, "%s = '%s' %s", symbol, candidate_quote(field).text, fault);
    if (field[strlen(field) - 1] == '%')
        message_append(cause, "; give a plain number, not percent");
    else if (is_digit(*field) && strpbrk(field, CANDIDATE_SEPARATORS) != NULL)
        message_append(cause, "; put one number in a field, with one separator throughout");
    else if (strstr(fault, "limit") == NULL)
        message_append(cause, "; write it as 0.25, 2.5e-1 or 1/4");
    return line;
}
