#define _DEFAULT_SOURCE /* for madvise */
#include "dynamics/system.h"

#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>

enum { HUGE_PAGE = 1 << 21, BATCH_CELLS = 4096, SCATTER_TRIES = 256 };

/* Steps visit memory at random, so large arrays ask for large pages: fewer misses in the TLB. */
static void *allocate(size_t count, size_t size)
{
    if (count > SIZE_MAX / size)
        return NULL;
#ifdef MADV_HUGEPAGE
    if (count * size >= HUGE_PAGE) {
        void *memory = NULL;
        if (posix_memalign(&memory, HUGE_PAGE, count * size) != 0)
            return NULL;
        madvise(memory, count * size, MADV_HUGEPAGE);
        return memory;
    }
#endif
    return malloc(count * size);
}

int dyn_system_init(dyn_system *system, const dyn_model *model)
{
    const dyn_grid grid = dyn_grid_for(model);
    const uint32_t batch = BATCH_CELLS / grid.most_near + 1;
    *system = (dyn_system){.model = *model, .grid = grid};
    system->ball_size = sizeof(dyn_ball) + (size_t)model->dimension * sizeof(double);
    system->batch = batch < DYN_MOST_BATCH ? batch : DYN_MOST_BATCH;
    system->heads = allocate(grid.cells, sizeof *system->heads);
    system->balls = allocate(model->count, system->ball_size);
    system->near = allocate((size_t)system->batch * grid.most_near, sizeof *system->near);
    system->pending = allocate(grid.most_near, sizeof *system->pending);
    if (!system->heads || !system->balls || !system->near || !system->pending)
        return -1;
    for (uint32_t cell = 0; cell < grid.cells; cell++)
        system->heads[cell] = DYN_NONE;
    for (uint32_t ball = 0; ball < model->count; ball++)
        dyn_ball_at(system, ball)->cell = DYN_NONE;
    return 0;
}

int dyn_system_init_copy(dyn_system *copy, const dyn_system *system)
{
    if (dyn_system_init(copy, &system->model) != 0)
        return -1;
    memcpy(copy->heads, system->heads, system->grid.cells * sizeof *system->heads);
    memcpy(copy->balls, system->balls, system->model.count * system->ball_size);
    return 0;
}

void dyn_system_clear(dyn_system *system)
{
    free(system->heads);
    free(system->balls);
    free(system->near);
    free(system->pending);
}

int dyn_remove(dyn_system *system, uint32_t ball)
{
    dyn_ball *removed = dyn_ball_at(system, ball);
    if (removed->cell == DYN_NONE)
        return 0;
    uint32_t *link = &system->heads[removed->cell];
    while (*link != ball)
        link = &dyn_ball_at(system, *link)->next;
    *link = removed->next;
    removed->cell = DYN_NONE;
    return 1;
}

static void place_in_cell(dyn_system *system, uint32_t ball, const double *point, uint32_t cell)
{
    dyn_ball *moved = dyn_ball_at(system, ball);
    dyn_remove(system, ball);
    for (int axis = 0; axis < system->model.dimension; axis++)
        moved->centre[axis] = point[axis];
    moved->cell = cell;
    moved->next = system->heads[cell];
    system->heads[cell] = ball;
}

void dyn_place(dyn_system *system, uint32_t ball, const double *point)
{
    place_in_cell(system, ball, point, dyn_grid_cell(&system->grid, point));
}

/* Most lists are empty or hold one ball, so a loop over each would be mispredicted often. This is
   one loop over a stack of the lists' remainders, whose pushes need no branch. */
static int is_blocked(dyn_system *system, uint32_t ball, const double *point, const dyn_near *near,
                      uint32_t count)
{
    uint32_t *pending = system->pending;
    uint32_t depth = 0;
    for (uint32_t i = count; i-- > 0;) {
        const uint32_t head = system->heads[near[i].cell];
        pending[depth] = head;
        depth += head != DYN_NONE;
    }
    while (depth > 0) {
        const uint32_t other = pending[--depth];
        const dyn_ball *seen = dyn_ball_at(system, other);
        if (dyn_in_zone(&system->model, seen->centre, point) && other != ball)
            return 1;
        pending[depth] = seen->next;
        depth += seen->next != DYN_NONE;
    }
    return 0;
}

int dyn_try_move_among(dyn_system *system, uint32_t ball, const double *point, const dyn_near *near,
                       uint32_t count)
{
    if (is_blocked(system, ball, point, near, count))
        return 0;
    place_in_cell(system, ball, point, near[0].cell);
    return 1;
}

int dyn_try_move(dyn_system *system, uint32_t ball, const double *point)
{
    const uint32_t count = dyn_grid_near(system->near, &system->grid, point);
    return dyn_try_move_among(system, ball, point, system->near, count);
}

/* Tries random points until one is free, and returns whether one was. While the zones of the balls
   before this one cannot cover the torus, one will be, so only otherwise are the tries limited. */
static int place_at_random(dyn_system *system, uint32_t ball, dyn_random *random, int limit)
{
    const dyn_model *model = &system->model;
    const int has_room = ball * dyn_ball_volume(model->dimension, 2 * model->radius) < 1;
    double point[DYN_MOST_AXES] = {0};
    do {
        dyn_random_point(point, random, model->dimension);
        if (dyn_try_move(system, ball, point))
            return 1;
    } while (has_room || --limit > 0);
    dyn_place(system, ball, point);
    return 0;
}

int dyn_scatter(dyn_system *system, dyn_random *random)
{
    int valid = 1;
    for (uint32_t ball = 0; ball < system->model.count; ball++)
        valid &= place_at_random(system, ball, random, valid ? SCATTER_TRIES : 1);
    return valid;
}
