/* Seeded choices and exact constants for tests. Each test process starts from the same seed. */
#ifndef TESTS_SUPPORT_RANDOM_H
#define TESTS_SUPPORT_RANDOM_H

#include "certificates/format/certificate.h"

slong random_below(slong bound);

/* A rational in (low, high], with a denominator that is seldom a power of two. */
void random_between(fmpq_t out, const fmpq_t low, const fmpq_t high);

/* The number that `text` writes. It stays valid for the next 63 calls. */
const fmpq *exactly(const char *text);

#endif
