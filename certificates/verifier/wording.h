/* A verdict in words. Numbers are exact, and margins are rounded the safe way. */
#ifndef VERIFY_WORDING_H
#define VERIFY_WORDING_H

#include "certificate.h"
#include "decide.h"

/* The verdict's `status` in JSON. */
const char *status_of(const certificate *c, const finding *verdict);

/* The margin, or false if the verdict has none. */
bool margin_of(char *out, size_t size, const finding *verdict);

/* Writes the sentence on standard output. It has no character that JSON would escape. */
void put_verdict(const certificate *c, const finding *verdict, bool claim_given);

#endif
