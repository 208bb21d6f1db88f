#ifndef VERIFY_THREADS_H
#define VERIFY_THREADS_H

#include "checklist.h"

/* Calls check_entry on the entries of the list, and changes them in no other way. Those after one
   that settles the verdict may stay UNCHECKED. */
void run_checks(checklist *list, place_check *check, const void *subject);

/* The default is OMP_NUM_THREADS, or one for each core. */
void set_thread_count(unsigned long count);

#endif
