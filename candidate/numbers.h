/* Numbers as languages and spreadsheets spell them, read exactly. */
#ifndef CANDIDATE_NUMBERS_H
#define CANDIDATE_NUMBERS_H

#include "candidate/item.h"

/* `separator` is the one that the field was parted by. */
int candidate_is_number(const char *field, char separator);
slong candidate_count_numbers(const candidate_item *fields, char separator);

/* The number roughly, or NaN: for telling what a column is, never for its values. */
double candidate_estimate(const char *field, char separator);

/* Is the number, or the field, about 4, where lengths end? */
int candidate_is_near_four(double estimate);
int candidate_is_four(const char *field, char separator);

/* Reads a field of a row, or says what is wrong with it. `symbol` is its name in the message. */
long candidate_read_number(fmpq_t value, const char *field, char separator, const char *symbol,
                           long line, message *cause);

#endif
