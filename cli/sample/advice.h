/* What `hdcert sample` says when it has no proof, or a long run ahead. Every command that it
   suggests has been planned in full, so it works as it stands. */
#ifndef CLI_SAMPLE_ADVICE_H
#define CLI_SAMPLE_ADVICE_H

#include "cli/sample/job.h"

/* For a job whose certificate, if any, is proved, but not at the job's density. */
void sample_report_unreached(const sample_job *job);

/* Warns of a long run. Fails if it is unreasonable, unless it is forced or a dry run. */
void sample_check_duration(const sample_job *job);

#endif
