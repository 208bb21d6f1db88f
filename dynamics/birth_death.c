#include "dynamics/birth_death.h"

#include "dynamics/chain.h"

/* Just under 2^64, so that the slots' words are too, however a quotient is rounded. */
static const double ALL_WORDS = 0x1p64 * (1 - 0x1p-52);

static const double BOARD_STEP_SECONDS = 4.5e-8;

static void push_empty(dyn_birth_death *chain, uint32_t slot)
{
    dyn_ball_at(chain->system, slot)->next = chain->first_empty;
    chain->first_empty = slot;
}

int dyn_birth_death_init(dyn_birth_death *chain, dyn_system *system, double birth_rate)
{
    const double clock_rate = birth_rate + system->model.count;
    *chain = (dyn_birth_death){.system = system,
                               .first_empty = DYN_NONE,
                               .slot_words = (uint64_t)(ALL_WORDS / clock_rate)};
    for (uint32_t slot = system->model.count; slot-- > 0;) {
        dyn_remove(system, slot);
        push_empty(chain, slot);
    }
    return dyn_board_init(&chain->board, &system->model);
}

void dyn_birth_death_clear(dyn_birth_death *chain)
{
    dyn_board_clear(&chain->board);
}

static void empty_slot(dyn_birth_death *chain, uint32_t slot)
{
    if (!dyn_remove(chain->system, slot))
        return;
    dyn_board_remove(&chain->board, dyn_centre(chain->system, slot));
    push_empty(chain, slot);
    chain->deaths++;
}

/* Puts the slot's ball at the point if that is free, and returns whether it did. */
static int try_place(dyn_birth_death *chain, uint32_t slot, const double *point)
{
    const dyn_judgement judgement = dyn_board_judge(&chain->board, point);
    if (judgement == DYN_UNJUDGED)
        return dyn_try_move(chain->system, slot, point);
    if (judgement == DYN_FREE)
        dyn_place(chain->system, slot, point);
    return judgement == DYN_FREE;
}

static void propose_birth(dyn_birth_death *chain, dyn_random *random)
{
    double point[DYN_MOST_AXES];
    const uint32_t slot = chain->first_empty;
    const uint32_t next_empty = dyn_ball_at(chain->system, slot)->next;
    dyn_random_point(point, random, chain->system->model.dimension);
    if (!try_place(chain, slot, point))
        return;
    dyn_board_add(&chain->board, point);
    chain->first_empty = next_empty;
    chain->births++;
}

void dyn_birth_death_run(dyn_birth_death *chain, dyn_random *random, uint64_t steps)
{
    const uint64_t death_words = chain->slot_words * chain->system->model.count;
    for (uint64_t step = 0; step < steps; step++) {
        const uint64_t word = dyn_random_word(random);
        if (word < death_words)
            empty_slot(chain, (uint32_t)(word / chain->slot_words));
        else if (!dyn_birth_death_is_full(chain))
            propose_birth(chain, random);
    }
    chain->steps += steps;
}

double dyn_birth_death_step_seconds(const dyn_model *model)
{
    return dyn_board_suits(model) ? BOARD_STEP_SECONDS : dyn_chain_step_seconds(model);
}
