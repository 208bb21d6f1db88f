/* Running the chain of a job's guarantee, and saving the sample. Trouble ends in cli_fail. */
#ifndef CLI_SAMPLE_RUN_H
#define CLI_SAMPLE_RUN_H

#include "cli/sample/job.h"

/* About how many steps and seconds a run will take. They are formulas, the same on every machine.
 */
double sample_likely_steps(const guarantee *basis);
double sample_likely_seconds(const guarantee *basis, const sample_goal *goal);

/* Whether a run can count that many steps. sample_run needs it. */
int sample_is_countable(const guarantee *basis);

sample_outcome sample_run(const sample_job *job);

#endif
