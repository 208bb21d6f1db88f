/* Naming a file that is no table for what it is. */
#ifndef CANDIDATE_STRANGERS_H
#define CANDIDATE_STRANGERS_H

#include "candidate/text.h"

/* For a text refused at line `fault`. Returns that line, or another with a better cause. */
long candidate_name_stranger(const char *text, long fault, message *cause);

#endif
