/* Everything that the program writes about a file, as text or JSON. */
#ifndef VERIFY_REPORT_H
#define VERIFY_REPORT_H

#include "decide.h"
#include "lines.h"
#include "options.h"

void report_verdict(const char *path, const certificate *c, const finding *verdict,
                    const options *o);
void report_refusal(const char *path, const reader *r, const options *o);
void report_help(void);
void report_version(void);

#endif
