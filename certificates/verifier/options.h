#ifndef VERIFY_OPTIONS_H
#define VERIFY_OPTIONS_H

#include "demands.h"

typedef struct {
    demands asked;
    bool claim_given, json;
    unsigned long jobs; /* 0 for the default */
    char **files;
    size_t file_count;
} options;

typedef enum { VERIFY_FILES, SHOW_HELP, SHOW_VERSION, BAD_USAGE } request;

/* Bad usage is explained on standard error. Clear the options whatever the result. */
request parse_options(options *o, int argc, char **argv);
void clear_options(options *o);

#endif
