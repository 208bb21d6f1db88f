#include "advice.h"

#include <string.h>
#include "interval.h"
#include "number.h"
#include "text.h"

/* The path, if a shell would take it as it stands. */
static const char *name_in_command(const char *path)
{
    static const char plain[] = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"
                                "0123456789._-+/";
    const size_t length = strlen(path);
    if (*path == '-' || length > 200 || strspn(path, plain) < length)
        return "FILE";
    return path;
}

static bool has_utf16_mark(const reader *r)
{
    return r->line == 1 &&
           (strncmp(r->text, "\xFF\xFE", 2) == 0 || strncmp(r->text, "\xFE\xFF", 2) == 0);
}

/* Was the file refused on its first line of data, with no sign there of a certificate? */
static bool may_be_table(const reader *r)
{
    const bool on_first_line = r->data_lines == 0 || (r->data_lines == 1 && r->words > 0);
    if (!on_first_line)
        return false;
    const char *const start = r->data_lines == 1 ? r->word[0] : r->text;
    if (*start == '\0' || *start == '#')
        return false;
    return strstr(start, "hdcert") == NULL && strcmp(start, "claim") != 0;
}

void advise_on_file(char *out, size_t size, const char *path, const reader *r)
{
    const char *const name = name_in_command(path);
    *out = '\0';
    if (has_utf16_mark(r))
        snprintf(out, size, "run `iconv -f UTF-16 -t UTF-8 <%s | hdcert-verify -`", name);
    else if (may_be_table(r))
        snprintf(out, size, "if this is a table of l and d, run `hdcert check %s`", name);
    else if (r->lone_cr)
        snprintf(out, size,
                 "lines must end in LF or CRLF, not in CR alone: run "
                 "`tr '\\r' '\\n' <%s | hdcert-verify -`",
                 name);
}

void advise_on_number(FILE *out, const char *text)
{
    char plain[64];
    if (strlen(text) >= sizeof plain)
        return;
    snprintf(plain, sizeof plain, "%s", text);

    char *const comma = strchr(plain, ',');
    if (comma != NULL)
        *comma = '.';
    const size_t length = strcspn(plain, " %");
    const bool percent = strcmp(plain + length, "%") == 0 || strcmp(plain + length, " %") == 0;
    if (percent)
        plain[length] = '\0';

    RATIONAL(meant);
    RATIONAL(unit);
    if (parse_number(meant, plain) != NULL || mpq_sgn(meant) < 0)
        return;
    mpq_set_ui(unit, 1, percent ? 100 : 1);
    mpq_mul(meant, meant, unit);
    fputs("; write ", out);
    put_number(out, meant);
}
