/* The command line, and the exit code: 0 proved, 1 not proved, 2 anything else. */
#include <getopt.h>
#include <signal.h>
#include <stdio.h>
#include <unistd.h>
#include "verifier.h"
#ifdef _OPENMP
#include <omp.h>
#else
#define omp_set_num_threads(count) (void)(count)
#endif
#ifndef PACKAGE_VERSION
#define PACKAGE_VERSION "(unversioned build)"
#endif

static const char HELP[] =
    "Usage: hdcert-verify [--at-least R] [--dimension D] [--json] [--jobs N] FILE...\n"
    "Check hdcert certificates in interval arithmetic. The FILE - is standard input.\n\n"
    "  --at-least R   demand contraction at density R or above, by default in dimension 2\n"
    "  --dimension D  demand dimension D, from 2 to 24\n"
    "  --json         print one JSON object for each file\n"
    "  --jobs N       use N threads, from 1 to 1024 (default: one for each core)\n\n"
    "Exit code: 0 all proved; 1 not proved; 2 bad usage, a bad file or a lack of resources.\n\n"
    "Examples:\n  hdcert-verify --at-least 0.1544 plane.cert\n"
    "  hdcert prove --dimension 3 -o - | hdcert-verify --json -\n";

static bool finished;

/* Any end but finish() means that memory or threads ran out. OpenMP's own exit code is 1. */
static void give_up(void)
{
    if (!finished) {
        fputs("hdcert-verify: out of memory or threads; try --jobs 1 or a higher limit\n", stderr);
        _exit(2);
    }
}

static int finish(int code, const char *fault)
{
    fault = fflush(stdout) != 0 || ferror(stdout) ? "cannot write to standard output" : fault;
    if (fault)
        fprintf(stderr, "hdcert-verify: %s\n", fault);
    finished = true;
    return fault ? 2 : code;
}

static void *reallocate(void *block, size_t old_size, size_t size)
{
    (void)old_size;
    if (!(block = realloc(block, size)))
        give_up();
    return block;
}

void *allocate(size_t size)
{
    return reallocate(NULL, 0, size);
}

/* Returns the exit code for one file. A NULL density or a dimension of 0 demands nothing. */
static int verify_file(const char *path, mpq_srcptr least, unsigned long dimension, bool json)
{
    certificate c;
    verdict v = {.outcome = UNCHECKED};
    mpq_init(v.l);
    mpfr_init2(v.margin, 64);
    if (read_certificate(&c, path) && (!dimension || c.dimension == dimension) &&
        (!least || ((c.kind == STEP || c.kind == LINEAR) && mpq_cmp(c.density, least) >= 0)))
        decide_claim(&v, &c);
    report(path, &c, &v, json);
    clear_certificate(&c);
    mpq_clear(v.l);
    mpfr_clear(v.margin);
    return v.outcome == HOLDS ? 0 : *c.error ? 2 : 1;
}

int main(int argc, char **argv)
{
    static const struct option options[] = {{"at-least", 1, NULL, 'a'}, {"dimension", 1, NULL, 'd'},
                                            {"jobs", 1, NULL, 'n'},     {"json", 0, NULL, 'j'},
                                            {"help", 0, NULL, 'h'},     {"version", 0, NULL, 'v'},
                                            {NULL, 0, NULL, 0}};
    static mpq_t least;
    unsigned long dimension = 0, jobs = 0;
    bool json = false, demand = false;
    int code = 0;
    atexit(give_up);
    signal(SIGPIPE, SIG_IGN);
    mp_set_memory_functions(allocate, reallocate, NULL);
    mpq_init(least);
    for (int option; (option = getopt_long(argc, argv, "h", options, NULL)) != -1;) {
        if (option == 'h' || option == 'v')
            return finish(
                fputs(option == 'h' ? HELP : "hdcert-verify " PACKAGE_VERSION "\n", stdout) < 0,
                NULL);
        if (option == '?')
            return finish(2, "see --help");
        if (option == 'a' && parse_number(least, optarg))
            return finish(2, "--at-least takes a number such as 0.15, 1e-6 or 3/20");
        if (option == 'd' && !parse_count(&dimension, optarg, 2, 24))
            return finish(2, "--dimension takes an integer from 2 to 24");
        if (option == 'n' && !parse_count(&jobs, optarg, 1, 1024))
            return finish(2, "--jobs takes an integer from 1 to 1024");
        demand |= option == 'a';
        json |= option == 'j';
    }
    if (jobs)
        omp_set_num_threads((int)jobs);
    dimension = demand && !dimension ? 2 : dimension;
    for (int i = optind; i < argc && fflush(stdout) == 0; i++) {
        const int result = verify_file(argv[i], demand ? least : NULL, dimension, json);
        code = result > code ? result : code;
    }
    return finish(code, optind < argc ? NULL : "no certificate given; see --help");
}
