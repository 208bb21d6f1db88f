/* The report of `hdcert sample`, as text or JSON. */
#ifndef CLI_SAMPLE_PRINT_H
#define CLI_SAMPLE_PRINT_H

#include "cli/sample/job.h"

/* Before the run, or in place of it: the claim and the steps. */
void sample_print_guarantee(const sample_job *job);

void sample_print_outcome(const sample_job *job, const sample_outcome *outcome);

#endif
