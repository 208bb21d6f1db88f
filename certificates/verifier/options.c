#include "options.h"

#include <getopt.h>
#include "advice.h"
#include "interval.h"
#include "number.h"

enum { MAX_JOBS = 1024 };

static request bad_usage(const char *cause)
{
    fprintf(stderr, "hdcert-verify: %s\n", cause);
    return BAD_USAGE;
}

static request take_density(options *o, const char *text)
{
    RATIONAL(density);
    if (parse_number(density, text) != NULL) {
        fputs("hdcert-verify: --at-least takes a number such as 0.15, 1e-6 or 3/20", stderr);
        advise_on_number(stderr, text);
        fputs("\n", stderr);
        return BAD_USAGE;
    }
    demand_density(&o->asked, density);
    return VERIFY_FILES;
}

static request take_claim(options *o, const char *text)
{
    claim_kind kind = CONTRACTION;
    if (!parse_kind(&kind, text))
        return bad_usage("--claim takes contraction, grid-limit, ceiling, gap or overlap");
    o->asked.claim[kind] = true;
    o->claim_given = true;
    return VERIFY_FILES;
}

static request take_dimension(options *o, const char *text)
{
    unsigned long dimension = 0;
    if (!parse_count(&dimension, text, MIN_DIMENSION, MAX_DIMENSION))
        return bad_usage("--dimension takes an integer from 2 to 24");
    o->asked.dimension[dimension] = true;
    return VERIFY_FILES;
}

static request take_option(options *o, int letter, const char *text)
{
    switch (letter) {
    case 'a':
        return take_density(o, text);
    case 'c':
        return take_claim(o, text);
    case 'd':
        return take_dimension(o, text);
    case 'n':
        if (!parse_count(&o->jobs, text, 1, MAX_JOBS))
            return bad_usage("--jobs takes an integer from 1 to 1024");
        return VERIFY_FILES;
    case 'j':
        o->json = true;
        return VERIFY_FILES;
    case 'h':
        return SHOW_HELP;
    case 'v':
        return SHOW_VERSION;
    default: /* getopt_long has named the fault */
        return bad_usage("see --help");
    }
}

request parse_options(options *o, int argc, char **argv)
{
    static const struct option known[] = {{"at-least", required_argument, NULL, 'a'},
                                          {"claim", required_argument, NULL, 'c'},
                                          {"dimension", required_argument, NULL, 'd'},
                                          {"jobs", required_argument, NULL, 'n'},
                                          {"json", no_argument, NULL, 'j'},
                                          {"help", no_argument, NULL, 'h'},
                                          {"version", no_argument, NULL, 'v'},
                                          {NULL, 0, NULL, 0}};
    *o = (options){.files = NULL};
    mpq_init(o->asked.density);
    while (true) {
        const int letter = getopt_long(argc, argv, "h", known, NULL);
        if (letter == -1)
            break;
        const request wanted = take_option(o, letter, optarg);
        if (wanted != VERIFY_FILES)
            return wanted;
    }
    add_implied_demands(&o->asked);

    /* At a higher density a refutation says less, so this demand would mislead. */
    if (o->asked.at_least && (o->asked.claim[GRID_LIMIT] || o->asked.claim[CEILING]))
        return bad_usage("--at-least goes with --claim contraction, gap or overlap");
    o->files = argv + optind;
    o->file_count = (size_t)(argc - optind);
    if (o->file_count == 0)
        return bad_usage("no certificate given; see --help");
    return VERIFY_FILES;
}

void clear_options(options *o)
{
    mpq_clear(o->asked.density);
}
