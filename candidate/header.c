#include "candidate/header.h"

#include <string.h>

/* Lists of words, each between spaces. */
static const char LENGTHS[] = " l ell length lengths len l\xC3\xA4nge laenge longueur right ";
static const char VALUES[] = " d metric metrik m\xC3\xA9trique ";
static const char QUALIFIERS[] = " i j k r end hi upper in of unit units radii value values ";
static const char OTHER_LENGTHS[] = " 2r diameter diameters sigma \xCF\x83 left mid midpoint ";
static const char OTHER_VALUES[] = " % percent pct ";
static const char SENTENCE_WORDS[] = " vs vs. versus against and of for the is in as by with ";

static int is_listed(const char *list, const char *word, size_t length)
{
    char key[24] = " ";
    if (length + 3 > sizeof key)
        return 0;
    for (size_t i = 0; i < length; i++)
        key[i + 1] = (char)(word[i] >= 'A' && word[i] <= 'Z' ? word[i] - 'A' + 'a' : word[i]);
    key[length + 1] = ' ';
    return strstr(list, key) != NULL;
}

/* A name is a known word with qualifiers, then perhaps an argument or a unit: "d_i", "d(l)",
   "length [r]", "l/r". *foreign tells that the unit is not ours. */
static candidate_role role_of(const char *name, int *foreign)
{
    static const char GAPS[] = " \t_.:$\\{}*`\"()[]/";
    const char *unit = name + strcspn(name, "([/");
    int length = 0, value = 0, other = 0, foreign_length = 0, foreign_value = 0;
    for (const char *word = name; *(word += strspn(word, GAPS)) != '\0';) {
        const size_t size = strcspn(word, GAPS);
        if (is_listed(OTHER_LENGTHS, word, size)) {
            foreign_length = 1;
            other |= word < unit && !is_listed(" diameter diameters sigma ", word, size);
        } else if (is_listed(OTHER_VALUES, word, size)) {
            foreign_value = 1;
        } else if (word > unit) {
            foreign_length |= *unit == '/' && !is_listed(QUALIFIERS, word, size);
        } else if (is_listed(LENGTHS, word, size)) {
            length = 1;
        } else if (is_listed(VALUES, word, size)) {
            value = 1;
        } else {
            other |= !is_listed(QUALIFIERS, word, size);
        }
        word += size;
    }
    *foreign = 0;
    if (other || !(length || value) || (value && *unit == '/' && !foreign_value))
        return *name == '\0' ? COLUMN_UNNAMED : COLUMN_OTHER;
    *foreign = value ? foreign_value : foreign_length;
    return value ? COLUMN_VALUE : COLUMN_LENGTH;
}

/* Makes "l (units of r)" one word. */
static void join_brackets(char *out, const char *line)
{
    int depth = 0;
    for (const char *c = line; *c != '\0'; c++) {
        const char ahead = c[strspn(c, " ")];
        depth += (*c == '(' || *c == '[') - (*c == ')' || *c == ']');
        const int joins = *c == ' ' && (depth > 0 || ahead == '(' || ahead == '[');
        *out++ = (char)(joins ? '_' : *c);
    }
    *out = '\0';
}

/* Of two names, the unknown one takes the role that is left. "Metric, final" is a title. */
static candidate_header_kind complete_half(candidate_header *header, const candidate_fields *names,
                                           candidate_role missing)
{
    for (int i = 0; i < header->count; i++) {
        const char *name = candidate_field(names, i);
        if (header->roles[i] == COLUMN_OTHER) {
            header->roles[i] = (unsigned char)missing;
            break;
        }
        if (header->roles[i] == COLUMN_VALUE && strcspn(name, "([ _") > 1)
            return HEADER_NONE;
    }
    return HEADER_HALF;
}

static candidate_header_kind assign_roles(candidate_header *header, const char *line,
                                          char separator)
{
    candidate_fields names;
    int seen[COLUMN_VALUE + 1] = {0};
    if (candidate_split(&names, line, separator) != 0)
        return HEADER_NONE;
    header->separator = separator;
    header->count = names.used;
    header->objection[0] = '\0';
    for (int i = 0; i < names.used; i++) {
        const char *name = candidate_field(&names, i);
        int foreign = 0;
        const candidate_role role = role_of(name, &foreign);
        const int repeated = ++seen[role] > 1 && role >= COLUMN_LENGTH;
        header->roles[i] = (unsigned char)role;
        if (separator == ' ' && (repeated || is_listed(SENTENCE_WORDS, name, strlen(name)) ||
                                 candidate_is_number(name, separator)))
            return HEADER_NONE;
        if (repeated)
            snprintf(header->objection, sizeof header->objection,
                     "'%s' is the second column that names %s; rename or remove one of them",
                     candidate_quote(name).text, role == COLUMN_LENGTH ? "l" : "d");
        else if (foreign)
            snprintf(header->objection, sizeof header->objection,
                     "the column '%s' seems to be in other units; give %s",
                     candidate_quote(name).text,
                     role == COLUMN_LENGTH ? "l in radii, up to 4, and the right ends of cells"
                                           : "d from 0 to 1, not in percent");
    }
    if (seen[COLUMN_LENGTH] > 0 && seen[COLUMN_VALUE] > 0)
        return HEADER_FULL;
    if (seen[COLUMN_OTHER] != 1 || seen[COLUMN_LENGTH] + seen[COLUMN_VALUE] != 1)
        return HEADER_NONE;
    return complete_half(header, &names, seen[COLUMN_LENGTH] > 0 ? COLUMN_VALUE : COLUMN_LENGTH);
}

void candidate_header_parse(candidate_header *header, const char *line)
{
    char joined[CANDIDATE_LINE_SIZE];
    const size_t label = strcspn(line, ":" CANDIDATE_SEPARATORS);
    if (line[label] == ':' && is_listed(" columns fields ", line, label))
        line += label + 1 + strspn(line + label + 1, " \t");
    join_brackets(joined, line);
    for (header->kind = HEADER_FULL; header->kind != HEADER_NONE; header->kind--)
        for (const char *separator = CANDIDATE_SEPARATORS; *separator != '\0'; separator++)
            if (assign_roles(header, *separator == ' ' ? joined : line, *separator) == header->kind)
                return;
}
