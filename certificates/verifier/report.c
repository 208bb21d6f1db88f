#include "report.h"

#include "advice.h"
#include "text.h"
#include "wording.h"

#ifndef PACKAGE_VERSION
#define PACKAGE_VERSION "(unversioned)"
#endif

static void begin_object(const char *path, bool verified, const char *status)
{
    printf("{\"file\":\"");
    put_json_text(stdout, path);
    printf("\",\"verified\":%s,\"status\":\"%s\"", verified ? "true" : "false", status);
}

static void put_json_verdict(const char *path, const certificate *c, const finding *verdict,
                             const options *o)
{
    begin_object(path, verdict->outcome == HOLDS, status_of(c, verdict));
    printf(",\"claim\":\"%s\",\"dimension\":%lu", kind_name(c->claim), c->dimension);
    gmp_printf(",\"density\":\"%Qd\"", c->density);
    if (c->claim != CEILING)
        gmp_printf(",\"rate\":\"%Qd\"", c->rate);
    if (c->claim == CONTRACTION)
        printf(",\"metric\":\"%s\"", c->linear ? "linear" : "step");
    if (c->claim == OVERLAP)
        gmp_printf(",\"fugacity\":\"%Qd\"", c->fugacity);
    char margin[64];
    if (margin_of(margin, sizeof margin, verdict))
        printf(",\"margin\":\"%s\"", margin);
    if (c->cells > 0)
        printf(",\"cells\":%zu", c->cells);
    printf(",\"message\":\"");
    put_verdict(c, verdict, o->claim_given);
    printf("\"}\n");
}

void report_verdict(const char *path, const certificate *c, const finding *verdict,
                    const options *o)
{
    if (o->json) {
        put_json_verdict(path, c, verdict, o);
        return;
    }
    put_text(stdout, path);
    printf(": ");
    put_verdict(c, verdict, o->claim_given);
    printf("\n");
}

static void put_json_refusal(const char *path, const reader *r, const char *advice)
{
    begin_object(path, false, "error");
    printf(",\"line\":%lu,\"error\":\"", r->line);
    put_json_text(stdout, r->error);
    if (*advice != '\0') {
        printf("\",\"advice\":\"");
        put_json_text(stdout, advice);
    }
    printf("\"}\n");
}

void report_refusal(const char *path, const reader *r, const options *o)
{
    char advice[512];
    advise_on_file(advice, sizeof advice, path, r);

    fputs("hdcert-verify: ", stderr);
    put_text(stderr, path);
    if (r->line > 0)
        fprintf(stderr, ":%lu", r->line);
    fputs(": ", stderr);
    put_text(stderr, r->error);
    if (*advice != '\0')
        fprintf(stderr, "; %s", advice);
    fputs("\n", stderr);
    if (o->json)
        put_json_refusal(path, r, advice);
}

void report_help(void)
{
    fputs("Usage: hdcert-verify [--claim KIND] [--at-least R] [--dimension D] [--json] [--jobs N] "
          "FILE...\n"
          "Check hdcert certificates in interval arithmetic. The FILE - is standard input.\n"
          "\n"
          "  --claim KIND   demand contraction, grid-limit, ceiling, gap or overlap\n"
          "  --at-least R   demand density R or above, by default of contraction in dimension 2\n"
          "  --dimension D  demand dimension D, from 2 to 24\n"
          "  --json         print one JSON object for each file\n"
          "  --jobs N       use N threads, from 1 to 1024 (default: one for each core)\n"
          "  --help         print this text; --version prints the version\n"
          "\n"
          "Every demand must hold of every file, even if an option is repeated.\n"
          "Exit code: 0 all proved; 1 not proved; 2 bad usage, a bad file or a lack of resources.\n"
          "\n"
          "Examples:\n"
          "  hdcert-verify --at-least 0.1544 plane.cert\n"
          "  hdcert-verify --claim overlap --at-least 0.2735 overlap.cert\n"
          "  hdcert-verify --json *.cert\n",
          stdout);
}

void report_version(void)
{
    puts("hdcert-verify " PACKAGE_VERSION);
}
