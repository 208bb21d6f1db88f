#include "dynamics/board.h"

#include <stdlib.h>

enum { WINDOW = 4, LONGEST_SIDE = 512 };

static const float FAR_OFF = 4;

/* A coordinate moves by at most 2^-25 in becoming a float, so a distance by under 2^-23. The
   arithmetic adds less than as much again, as a zone's radius is below 1/2. */
static const double FLOAT_ERROR = 0x1p-22;

/* Both conditions on a square's size hold with this much to spare, for rounding. */
static const double SPARE = 1 + 1e-5;

/* The least side at which a square's diagonal is below 2r; 0 if the model has no board. */
static uint32_t side_for(const dyn_model *model)
{
    const double side = ceil(SPARE / (M_SQRT2 * model->radius));
    const int window_holds_zone = side * 4 * model->radius * SPARE * SPARE < WINDOW - 1;
    return model->dimension == 2 && window_holds_zone && side <= LONGEST_SIDE ? (uint32_t)side : 0;
}

int dyn_board_suits(const dyn_model *model)
{
    return side_for(model) > 0;
}

int dyn_board_init(dyn_board *board, const dyn_model *model)
{
    *board = (dyn_board){.side = side_for(model),
                         .reach = 2 * model->radius * SPARE,
                         .surely_inside = (float)pow(2 * model->radius - FLOAT_ERROR, 2),
                         .surely_outside = (float)pow(2 * model->radius + FLOAT_ERROR, 2)};
    if (board->side == 0)
        return 0;
    /* A window may end past the last row and column. Its rows then run on into the next, whose
       centres are too far away to matter, and at last into this margin. */
    const size_t squares = (size_t)board->side * (board->side + 1) + WINDOW;
    board->x = calloc(squares, sizeof *board->x);
    board->y = calloc(squares, sizeof *board->y);
    if (board->x == NULL || board->y == NULL)
        return -1;
    for (size_t square = 0; square < squares; square++)
        board->x[square] = FAR_OFF;
    return 0;
}

void dyn_board_clear(dyn_board *board)
{
    free(board->x);
    free(board->y);
}

static size_t square_at(const dyn_board *board, double x, double y)
{
    return (size_t)(uint32_t)(y * board->side) * board->side + (uint32_t)(x * board->side);
}

void dyn_board_add(dyn_board *board, const double *centre)
{
    if (board->side == 0)
        return;
    const size_t square = square_at(board, centre[0], centre[1]);
    board->x[square] = (float)centre[0];
    board->y[square] = (float)centre[1];
}

void dyn_board_remove(dyn_board *board, const double *centre)
{
    if (board->side > 0)
        board->x[square_at(board, centre[0], centre[1])] = FAR_OFF;
}

static float lesser(float a, float b)
{
    return a < b ? a : b;
}

/* The least squared distance from (x, y) to a centre in the window that starts at that square.
   Keeping one for each column lets the compiler treat a row as a vector. */
static float nearest_in_window(const dyn_board *board, size_t first, float x, float y)
{
    float nearest[WINDOW] = {1, 1, 1, 1};
    for (int row = 0; row < WINDOW; row++, first += board->side)
        for (size_t column = 0; column < WINDOW; column++) {
            const float across = board->x[first + column] - x;
            const float up = board->y[first + column] - y;
            nearest[column] = lesser(nearest[column], across * across + up * up);
        }
    return lesser(lesser(nearest[0], nearest[1]), lesser(nearest[2], nearest[3]));
}

dyn_judgement dyn_board_judge(const dyn_board *board, const double *point)
{
    const double x = point[0], y = point[1];
    const double inner = 0.5 - board->reach;
    if (board->side == 0 || fabs(x - 0.5) >= inner || fabs(y - 0.5) >= inner)
        return DYN_UNJUDGED;
    const size_t first = square_at(board, x - board->reach, y - board->reach);
    const float nearest = nearest_in_window(board, first, (float)x, (float)y);
    if (nearest < board->surely_inside)
        return DYN_BLOCKED;
    return nearest > board->surely_outside ? DYN_FREE : DYN_UNJUDGED;
}
