#include "candidate/strangers.h"

#include <string.h>
#include <strings.h>

static const char CERTIFICATE[] = "hdcert-certificate";
static const char VARIABLES[] =
    "Octave's own format, which is read if it holds one matrix, such as [l(:) d(:)]";
static const char CONSTANTS[] = "a list of named values, such as the constants that hdcert exports "
                                "for gap and overlap, and no metric";
static const char PROGRAM[] = "a linear program, not its solution; solve it, and save l and d as "
                              "two columns";
static const char LISTING[] =
    "a solver's solution listing or log; save the values of d as a column, in "
    "the order of their cells";
static const char PRINTOUT[] = "a console printout, which rounds numbers and may leave some out; "
                               "save the table as CSV or JSON";

typedef enum {
    AT_START, /* of a line */
    ANYWHERE,
    AMONG_WORDS /* anywhere, in a file without a line of plain numbers */
} position;

/* The first sign that shows decides. */
static const struct {
    const char *text;
    position where;
    const char *kind;
} SIGNS[] = {{"name,value", AT_START, CONSTANTS}, {"subject to", AT_START, PROGRAM},
             {"# type: ", AT_START, VARIABLES},   {"model status", AT_START, LISTING},
             {"objective", AMONG_WORDS, LISTING}, {"objval", AMONG_WORDS, LISTING},
             {"primal", AMONG_WORDS, LISTING},    {"simplex", AMONG_WORDS, LISTING},
             {"[1] ", AT_START, PRINTOUT},        {"[1,] ", AT_START, PRINTOUT},
             {"dtype: ", ANYWHERE, PRINTOUT},     {" rows x ", ANYWHERE, PRINTOUT},
             {"...,", ANYWHERE, PRINTOUT},        {" ... ", ANYWHERE, PRINTOUT},
             {"... ", AT_START, PRINTOUT},        {"\xE2\x8B\xAE", ANYWHERE, PRINTOUT}, /* ⋮ */
             {"-element ", ANYWHERE, PRINTOUT},   {" matrix{", ANYWHERE, PRINTOUT},
             {"columns 1 ", AT_START, PRINTOUT},  {"# a tibble", AT_START, PRINTOUT},
             {"out[", AT_START, PRINTOUT},        {">>", AT_START, PRINTOUT}};

static int has_plain_row(const char *text)
{
    for (; *text != '\0'; text = candidate_next_line(text)) {
        const size_t length = strcspn(text, "\n");
        if (strspn(text, "0123456789.,;/eE+- \t") == length &&
            strcspn(text, "0123456789\n") < length)
            return 1;
    }
    return 0;
}

/* The first line that shows the sign, in either case, or 0. */
static long find_sign(const char *text, const char *sign, position where)
{
    const size_t length = strlen(sign);
    for (long line = 1; *text != '\0'; line++, text = candidate_next_line(text)) {
        const char *c = text + strspn(text, " \t");
        if (where == ANYWHERE && *c == '#')
            continue;
        for (; *c != '\0' && *c != '\n'; c++) {
            if ((*c | 0x20) == (*sign | 0x20) && strncasecmp(c, sign, length) == 0)
                return line;
            if (where == AT_START)
                break;
        }
    }
    return 0;
}

long candidate_name_stranger(const char *text, long fault, message *cause)
{
    long line = find_sign(text, CERTIFICATE, AT_START);
    if (line != 0)
        return candidate_fault(cause, line,
                               "this is a certificate, not a table; check it with hdcert-verify");
    const int is_words = !has_plain_row(text);
    for (size_t i = 0; i < sizeof SIGNS / sizeof *SIGNS; i++) {
        line = SIGNS[i].where != AMONG_WORDS || is_words
                   ? find_sign(text, SIGNS[i].text, SIGNS[i].where)
                   : 0;
        if (line == 0)
            continue;
        const message as_table = *cause;
        message_set(cause, "this looks like %s", SIGNS[i].kind);
        if (!is_words) /* the sign may mislead */
            message_append(cause, " (as a table, it fails on line %ld: %.*s)", fault,
                           (int)strcspn(as_table.text, ";"), as_table.text);
        return line;
    }
    return fault;
}
