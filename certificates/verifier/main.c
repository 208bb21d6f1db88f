/* The command line, and the exit code: 0 proved, 1 not proved, 2 anything else. */
#include <getopt.h>
#include <signal.h>
#include <unistd.h>
#include "verifier.h"
#ifdef _OPENMP
#include <omp.h>
#else
#define omp_set_num_threads(count) (void)(count)
#endif
#ifndef PACKAGE_VERSION
#define PACKAGE_VERSION "(unversioned)"
#endif

static const char HELP[] =
    "Usage: hdcert-verify [--at-least R] [--dimension D] [--json] [--jobs N] FILE...\n"
    "Check hdcert certificates in interval arithmetic. The FILE - is standard input.\n\n"
    "  --at-least R   demand contraction at density R or above, by default in dimension 2\n"
    "  --dimension D  demand dimension D, from 2 to 24\n"
    "  --json         print one JSON object for each file\n"
    "  --jobs N       use N threads, from 1 to 1024 (default: one for each core)\n"
    "  --help         print this text; --version prints the version\n\n"
    "Exit code: 0 all proved; 1 not proved; 2 bad usage, a bad file or a lack of resources.\n\n"
    "Examples:\n  hdcert-verify --at-least 0.1544 plane.cert\n  hdcert-verify --json *.cert\n";

static volatile sig_atomic_t finished;

/* Short of memory or threads, GMP aborts and OpenMP may exit with 1, which reads as a verdict. */
static void on_abort(int number)
{
    static const char text[] = "hdcert-verify: out of memory or threads; see --jobs\n";
    if (!finished && number == SIGABRT) {
        (void)!write(STDERR_FILENO, text, sizeof text - 1);
        _exit(2);
    }
}

static void on_early_exit(void)
{
    on_abort(SIGABRT);
}

static int finish(int code, const char *fault)
{
    fault = fflush(stdout) != 0 || ferror(stdout) ? "cannot write to standard output" : fault;
    if (fault)
        fprintf(stderr, "hdcert-verify: %s\n", fault);
    finished = true;
    return fault ? 2 : code;
}

void *allocate(size_t size)
{
    void *const block = malloc(size);
    if (!block)
        abort();
    return block;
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
    static const struct option options[] = {
        {"at-least", 1, 0, 'a'}, {"dimension", 1, 0, 'd'}, {"jobs", 1, 0, 'n'}, {"json", 0, 0, 'j'},
        {"help", 0, 0, 'h'},     {"version", 0, 0, 'v'},   {0, 0, 0, 0}};
    static mpq_t least;
    unsigned long dimension = 0, jobs = 0;
    bool json = false, demand = false;
    int code = 0;
    atexit(on_early_exit);
    signal(SIGABRT, on_abort);
    signal(SIGPIPE, SIG_IGN);
    mpq_init(least);
    for (int option; (option = getopt_long(argc, argv, "h", options, NULL)) != -1;) {
        if (option == 'h' || option == 'v')
            fputs(option == 'h' ? HELP : "hdcert-verify " PACKAGE_VERSION "\n", stdout);
        if (option == 'h' || option == 'v' || option == '?')
            return finish(0, option == '?' ? "see --help" : NULL);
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
