/* hdcert-verify: from files to the exit code. docs/verifier.md is the guide to this source, and the
   numbers of lemmas and equations are those of docs/proof.md and docs/spectral.md. */
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include "claims.h"
#include "guard.h"
#include "options.h"
#include "read.h"
#include "report.h"
#include "threads.h"

enum { PROVED = 0, NOT_PROVED = 1, NO_VERDICT = 2 };
enum { MAX_PARTS = 1 << 28 };

static finding verify_claim(const certificate *c)
{
    if (c->claim == GAP)
        return verify_gap(c);
    if (c->claim == OVERLAP)
        return verify_overlap(c);

    if (mpq_sgn(c->k) <= 0)
        return (finding){.outcome = NO_K};
    if (c->claim == GRID_LIMIT)
        return verify_grid_limit(c);
    if (c->claim == CEILING)
        return verify_ceiling(c);
    if (c->linear)
        return verify_linear_metric(c, MAX_PARTS);
    return verify_step_metric(c);
}

static bool read_file(certificate *c, reader *r, const char *path)
{
    r->file = strcmp(path, "-") == 0 ? stdin : fopen(path, "rb");
    if (r->file == NULL)
        return refuse(r, "cannot open: %s", strerror(errno));
    const bool well_formed = read_certificate(c, r);
    if (r->file != stdin)
        fclose(r->file);
    return well_formed;
}

/* Returns the exit code for one file. */
static int verify_file(const char *path, const options *o)
{
    int code = NO_VERDICT;
    reader r = {.file = NULL};
    certificate c;
    init_certificate(&c);
    if (read_file(&c, &r, path)) {
        finding verdict = {.outcome = NOT_ASKED};
        if (meets_demands(&c, &o->asked))
            verdict = verify_claim(&c);
        report_verdict(path, &c, &verdict, o);
        code = verdict.outcome == HOLDS ? PROVED : NOT_PROVED;
    } else {
        report_refusal(path, &r, o);
    }
    clear_certificate(&c);
    return code;
}

/* Returns the highest of their codes. */
static int verify_files(const options *o)
{
    int highest = PROVED;
    if (o->jobs > 0)
        set_thread_count(o->jobs);
    for (size_t i = 0; i < o->file_count; i++) {
        const int code = verify_file(o->files[i], o);
        if (code > highest)
            highest = code;
        if (fflush(stdout) != 0)
            return NO_VERDICT;
    }
    return highest;
}

static int serve(request wanted, const options *o)
{
    switch (wanted) {
    case VERIFY_FILES:
        return verify_files(o);
    case SHOW_HELP:
        report_help();
        return EXIT_SUCCESS;
    case SHOW_VERSION:
        report_version();
        return EXIT_SUCCESS;
    default:
        return NO_VERDICT;
    }
}

int main(int argc, char **argv)
{
    guard_exit_code();
    options o;
    const request wanted = parse_options(&o, argc, argv);
    int code = serve(wanted, &o);
    clear_options(&o);
    if (fflush(stdout) != 0 || ferror(stdout)) {
        fputs("hdcert-verify: cannot write to standard output\n", stderr);
        code = NO_VERDICT;
    }
    release_exit_code();
    return code;
}
