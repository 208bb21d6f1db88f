#include "dynamics/chain.h"

/* A system of fewer bytes is taken to stay in the cache. */
enum { CACHE_BYTES = 1 << 20 };

typedef struct {
    uint32_t ball;
    uint32_t near_count;
    dyn_near *near;
    double point[DYN_MOST_AXES];
} proposal;

static int outgrows_cache(const dyn_model *model)
{
    return model->count * (sizeof(dyn_ball) + (size_t)model->dimension * sizeof(double)) >
           CACHE_BYTES;
}

/* The ball that follows `link`, or the first ball at a list's end: that spares a branch. */
static const dyn_ball *ball_or_first(const dyn_system *system, uint32_t link)
{
    return dyn_ball_at(system, link == DYN_NONE ? 0 : link);
}

/* Proposals do not depend on the state, so the memory that a batch will read can be requested
   ahead, a link at a time, and the misses overlap. This changes no result. Unless it is inlined,
   GCC finds the function free of effects and drops the call. */
static inline __attribute__((always_inline)) void prefetch(const dyn_system *system,
                                                           const proposal *batch, uint32_t size)
{
    for (const proposal *p = batch; p < batch + size; p++) {
        __builtin_prefetch(dyn_ball_at(system, p->ball));
        for (uint32_t i = 0; i < p->near_count; i++)
            __builtin_prefetch(&system->heads[p->near[i].cell]);
    }
    for (const proposal *p = batch; p < batch + size; p++) {
        __builtin_prefetch(&system->heads[dyn_ball_at(system, p->ball)->cell]);
        for (uint32_t i = 0; i < p->near_count; i++)
            __builtin_prefetch(ball_or_first(system, system->heads[p->near[i].cell]));
    }
    for (const proposal *p = batch; p < batch + size; p++) {
        const uint32_t old_cell = dyn_ball_at(system, p->ball)->cell;
        __builtin_prefetch(dyn_ball_at(system, system->heads[old_cell]));
        for (uint32_t i = 0; i < p->near_count; i++) {
            const dyn_ball *first = ball_or_first(system, system->heads[p->near[i].cell]);
            __builtin_prefetch(ball_or_first(system, first->next));
        }
    }
}

uint64_t dyn_chain_run(dyn_system *system, dyn_random *random, uint64_t steps)
{
    const int large = outgrows_cache(&system->model);
    proposal batch[DYN_MOST_BATCH];
    uint64_t accepted = 0;
    while (steps > 0) {
        const uint32_t size = steps < system->batch ? (uint32_t)steps : system->batch;
        for (uint32_t i = 0; i < size; i++) {
            proposal *p = &batch[i];
            p->ball = dyn_random_below(random, system->model.count);
            dyn_random_point(p->point, random, system->model.dimension);
            p->near = system->near + (size_t)i * system->grid.most_near;
            p->near_count = dyn_grid_near(p->near, &system->grid, p->point);
        }
        if (large)
            prefetch(system, batch, size);
        for (const proposal *p = batch; p < batch + size; p++)
            accepted +=
                (uint64_t)dyn_try_move_among(system, p->ball, p->point, p->near, p->near_count);
        steps -= size;
    }
    return accepted;
}

double dyn_chain_step_seconds(const dyn_model *model)
{
    const dyn_grid grid = dyn_grid_for(model);
    const double balls_seen = dyn_grid_mean_near(&grid) * model->count / grid.cells;
    const double nanoseconds = 12 * (model->dimension + balls_seen);
    return 1e-9 * nanoseconds * (outgrows_cache(model) ? 2 : 1);
}
