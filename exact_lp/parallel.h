/* Threads. One team serves a whole solve or check and takes its loops as tasks. A team for each
   loop would wait for every thread each time, which on a busy machine costs more than the loop. */
#ifndef EXACT_LP_PARALLEL_H
#define EXACT_LP_PARALLEL_H

#include "exact_lp/problem.h"

#ifdef _OPENMP
/* Clang warns about the code that it generates itself for a task loop with a signed counter. */
#ifdef __clang__
#pragma clang diagnostic ignored "-Wsign-compare"
#pragma clang diagnostic ignored "-Wsign-conversion"
#endif

#define LP_PRAGMA(text) _Pragma(#text)

/* The calling thread runs the next statement, so only it touches FLINT's integers. */
#define LP_WITH_TEAM(lp) LP_PRAGMA(omp parallel if (lp_is_large(lp))) LP_PRAGMA(omp master)

/* The team shares the next loop if that takes enough `work`, counted in products of limbs. */
#define LP_PARALLEL_FOR(work) LP_TASK_LOOP((work) >= 100000)
#define LP_TASK_LOOP(split)                                                                        \
    LP_PRAGMA(omp taskloop default(shared) num_tasks((split) ? 32 : 1) if (split))
#else
#define LP_WITH_TEAM(lp)
#define LP_PARALLEL_FOR(work) (void)(work);
#endif

#endif
