/* Threads share nothing but the certificate and the list, so no result depends on their number. */
#include "threads.h"

#include "progress.h"

#ifdef _OPENMP
#include <omp.h>
#define OMP(directive) _Pragma(#directive)
#else
#define OMP(directive)
#endif

void set_thread_count(unsigned long count)
{
#ifdef _OPENMP
    omp_set_num_threads((int)count);
#else
    (void)count;
#endif
}

static bool settles_verdict(outcome found)
{
    return found != HOLDS && found != TOO_WIDE;
}

void run_checks(checklist *list, place_check *check, const void *subject)
{
    progress_meter meter = start_progress(list);
    _Atomic size_t first_failure = list->count;

    OMP(omp parallel if (mpfr_buildopt_tls_p() && meter.all > 1000))
    {
        ladder precisions = {.dimension = list->c->dimension};
        OMP(omp for schedule(dynamic))
        for (size_t i = 0; i < list->count; i++) {
            if (i > first_failure)
                continue;
            check_entry(list, i, check, subject, &precisions);
            OMP(omp critical)
            {
                if (settles_verdict(list->entries[i].outcome) && i < first_failure)
                    first_failure = i;
                advance_progress(&meter, list->entries[i].where);
            }
        }
        clear_ladder(&precisions);
        mpfr_free_cache2(MPFR_FREE_LOCAL_CACHE);
    }
    end_progress(&meter);
}
