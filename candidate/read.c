#include "candidate/candidate.h"

#include "candidate/grid.h"
#include "candidate/preamble.h"
#include "candidate/prose.h"

/* Besides the cells: a row for l = 0, and a header that looks like a row. */
enum { MOST_ROWS = LIMIT_CELLS + 2 };

typedef struct {
    candidate_lines in;
    candidate_layout layout;
    certificate *table; /* its count is the room; `rows` of it are filled */
    slong *lines;
    slong rows;
    int footers;
    int doubt_index; /* the first column was taken for row numbers, and nothing bears that out */
    message cause;
} reader;

/* Text may follow a table, but only a complete one, and no row may follow the text. */
static int is_footer(const reader *state)
{
    return state->rows > 0 && state->footers < CANDIDATE_MOST_TITLES &&
           candidate_ends_grid(state->table->lengths + state->rows - 1) &&
           (state->layout.exact_count == 0 || state->rows > 1) &&
           candidate_is_title(state->in.text);
}

static int take_line(reader *state)
{
    certificate *table = state->table;
    if (state->rows == table->count) {
        certificate_resize(table, FLINT_MIN(2 * state->rows + 64, MOST_ROWS + 1));
        state->lines = flint_realloc(state->lines, (size_t)table->count * sizeof *state->lines);
    }
    if (candidate_layout_read(table->lengths + state->rows, table->values + state->rows,
                              &state->layout, state->in.text, state->rows, &state->cause) != 0) {
        if (is_footer(state)) {
            state->footers++;
            return 0;
        }
        if (!candidate_starts_like_row(state->in.text))
            message_append(&state->cause, "; if the line is not a row, start it with '# '");
        return -1;
    }
    if (state->footers > 0)
        return message_set(&state->cause, "a row follows the text below the table; keep one table "
                                          "in a file, and start other lines with #");
    if (state->rows == MOST_ROWS)
        return message_set(&state->cause, "the table is past the limit of %d cells", LIMIT_CELLS);
    state->lines[state->rows++] = state->in.number;
    return 0;
}

/* Returns 0, or the line at fault. */
static long read_table(reader *state)
{
    const long fault = candidate_find_table(&state->layout, &state->in, &state->cause);
    if (fault != 0)
        return fault;
    const int guessed_index =
        state->layout.index == INDEX_INTEGERS || state->layout.index == INDEX_COUNTING;
    int more = 1;
    for (; more > 0; more = candidate_lines_next(&state->in, &state->cause)) {
        if (candidate_is_empty(state->in.text) || candidate_comment(state->in.text) != NULL)
            continue;
        candidate_cut_comment(state->in.text);
        if (take_line(state) != 0) {
            state->doubt_index = guessed_index && state->rows == 1;
            return state->in.number;
        }
    }
    if (more < 0)
        return state->in.number;
    certificate_resize(state->table, state->rows);
    state->doubt_index = guessed_index && !candidate_ends_grid(state->table->lengths) &&
                         !candidate_ends_grid(state->table->lengths + state->rows - 1);
    return candidate_settle_grid(state->table, state->lines, state->layout.named, &state->cause);
}

int candidate_read(certificate *table, slong **lines, FILE *stream, const char *name,
                   message *error)
{
    reader state = {.table = table};
    candidate_lines_init(&state.in, stream);
    certificate_resize(table, 0);
    const long fault = read_table(&state);
    *lines = fault == 0 ? state.lines : NULL;
    if (fault == 0)
        return 0;
    flint_free(state.lines);
    certificate_resize(table, 0);
    if (!state.doubt_index)
        return message_set(error, "%s:%ld: %s", name, fault, state.cause.text);
    return message_set(error,
                       "%s:%ld: there is an unnamed extra column; remove it, or name every column "
                       "in a header, with 'ell' and 'd' among the names (if the first column "
                       "numbers the rows, then %s)",
                       name, fault, state.cause.text);
}
