#include "candidate/preamble.h"

#include <string.h>
#include <strings.h>

#include "candidate/prose.h"

typedef struct {
    char separators[sizeof CANDIDATE_SEPARATORS]; /* those that the rows may use */
    candidate_header header;
    long header_line;
    int binding;       /* the header cannot be a sentence, so the rows must fit it */
    long doubtful;     /* the first line that is neither title nor row, or 0 */
    message complaint; /* about that line; a header below it shows that it was no row */
    int titles, comments;
} preamble;

static int is_row(const candidate_layout *layout, const char *line, message *cause)
{
    fmpq_t length, value;
    fmpq_init(length);
    fmpq_init(value);
    const int status = candidate_layout_read(length, value, layout, line, 0, cause);
    fmpq_clear(length);
    fmpq_clear(value);
    return status == 0;
}

static int fits_header(candidate_layout *layout, const preamble *state, const char *line)
{
    const candidate_header *header = &state->header;
    message ignored;
    if (header->kind == HEADER_NONE)
        return 0;
    /* The header's own separator goes first. numpy.savetxt, for one, does not keep to it. */
    for (int own = 1; own >= 0; own--)
        for (const char *separator = state->separators; *separator != '\0'; separator++) {
            if ((*separator == header->separator) != own)
                continue;
            candidate_layout_named(layout, header, line, *separator);
            if (is_row(layout, line, &ignored))
                return 1;
        }
    return 0;
}

static int fits_no_header(candidate_layout *layout, const preamble *state, const char *line)
{
    message ignored;
    for (const char *separator = state->separators; *separator != '\0'; separator++)
        if (candidate_layout_unnamed(layout, line, *separator) >= 2 &&
            is_row(layout, line, &ignored))
            return 1;
    return 0;
}

/* Says why the line is no row, under the separator that was most likely meant. */
static void complain(message *cause, const preamble *state, const char *line)
{
    candidate_layout layout;
    char likely = state->separators[0];
    int best = -1;
    for (const char *separator = state->separators; *separator != '\0'; separator++) {
        /* Commas and spaces also occur within fields; the others hardly do. */
        const int weight = *separator == ',' || *separator == ' ' ? 1 : 8;
        const int score = 2 * candidate_layout_unnamed(&layout, line, *separator) +
                          (strchr(line, *separator) != NULL ? weight : 0);
        if (score > best) {
            best = score;
            likely = *separator;
        }
    }
    if (state->binding && strchr(state->separators, state->header.separator) != NULL)
        likely = state->header.separator;
    if (state->header.kind == HEADER_FULL)
        candidate_layout_named(&layout, &state->header, line, likely);
    else
        candidate_layout_unnamed(&layout, line, likely);
    if (is_row(&layout, line, cause))
        message_set(cause, "the row does not fit the table");
}

/* Returns whether the line is now the header. A later header replaces an earlier one. */
static int take_header(preamble *state, const char *line, long number, int commented)
{
    candidate_header header;
    candidate_header_parse(&header, line);
    if (header.kind == HEADER_NONE || header.kind < state->header.kind ||
        (commented && state->binding) || (header.kind == HEADER_HALF && !candidate_is_title(line)))
        return 0;
    state->header = header;
    state->header_line = number;
    state->binding = header.kind == HEADER_FULL && !commented && header.separator != ' ';
    if (!commented && (header.kind == HEADER_FULL || header.separator != ' '))
        state->doubtful = 0;
    return 1;
}

/* Excel's "sep=;". */
static int take_separator(preamble *state, const char *line)
{
    line += *line == '"';
    if (strncasecmp(line, "sep=", 4) != 0 || line[4] == '\0' ||
        strchr(CANDIDATE_SEPARATORS ":", line[4]) == NULL)
        return 0;
    state->separators[0] = line[4];
    state->separators[1] = '\0';
    return 1;
}

/* The header that pandas writes over an index and two unnamed columns. */
static int is_column_numbers(const char *line)
{
    return strcmp(line, ",0,1") == 0 || strcmp(line, ";0;1") == 0 || strcmp(line, "\t0\t1") == 0;
}

static int count_numbers(const preamble *state, const char *line)
{
    candidate_layout layout;
    int most = 0;
    for (const char *separator = state->separators; *separator != '\0'; separator++) {
        const int numbers = candidate_layout_unnamed(&layout, line, *separator);
        most = FLINT_MAX(most, numbers);
    }
    return most;
}

/* Takes a line that is not the first row. Returns 0, or the line at fault with the cause. */
static long take_text(preamble *state, const char *line, long number, message *cause)
{
    if (strncmp(line + strspn(line, " \t"), "hdcert-certificate", 18) == 0) {
        message_set(cause, "this is a certificate, not a table; check it with hdcert-verify, or "
                           "take out its metric with 'hdcert export --format csv'");
        return number;
    }
    if (take_separator(state, line) || take_header(state, line, number, 0))
        return 0;
    if (state->header.kind == HEADER_FULL ? candidate_is_subtitle(line) : candidate_is_title(line))
        return 0;
    if (state->doubtful == 0) {
        state->doubtful = number;
        complain(&state->complaint, state, line);
        if (count_numbers(state, line) < (state->binding ? 1 : 2) &&
            strstr(state->complaint.text, "past the limit") == NULL)
            message_append(&state->complaint, "; if the line is not a row, start it with '# '");
    }
    if (!state->binding)
        return 0;
    *cause = state->complaint;
    return state->doubtful;
}

/* What stands against the table, now that its first row has come or cannot come. */
static long objection(const preamble *state, message *cause)
{
    if (state->header.kind != HEADER_NONE && state->header.objection[0] != '\0') {
        message_set(cause, "%s", state->header.objection);
        return state->header_line;
    }
    if (state->doubtful != 0)
        *cause = state->complaint;
    return state->doubtful;
}

long candidate_find_table(candidate_layout *layout, candidate_lines *in, message *cause)
{
    preamble state = {.separators = CANDIDATE_SEPARATORS};
    long fault = 0;
    int more = 0;
    while (state.titles <= CANDIDATE_MOST_TITLES && (more = candidate_lines_next(in, cause)) > 0) {
        if (candidate_is_empty(in->text))
            continue;
        const char *comment = candidate_comment(in->text);
        if (comment != NULL) {
            if (state.comments++ < CANDIDATE_MOST_TITLES) /* endless comments must pass quickly */
                take_header(&state, comment, in->number, 1);
            continue;
        }
        candidate_cut_comment(in->text);
        state.titles++;
        if (state.header.kind != HEADER_FULL && is_column_numbers(in->text))
            continue;
        if (fits_header(layout, &state, in->text) ||
            (!state.binding && fits_no_header(layout, &state, in->text)))
            return objection(&state, cause);
        if ((fault = take_text(&state, in->text, in->number, cause)) != 0)
            return fault;
    }
    if (more < 0)
        return in->number;
    if ((fault = objection(&state, cause)) != 0)
        return fault;
    if (more > 0) {
        message_set(cause, "the text above the table is past the limit of %d lines",
                    CANDIDATE_MOST_TITLES);
        return in->number;
    }
    message_set(cause,
                "the file has no rows of numbers; a candidate has a row 'l,d' for each cell");
    return FLINT_MAX(in->number - 1, 1);
}
