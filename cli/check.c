#include <math.h>

#include "candidate/candidate.h"
#include "certify/coupling/check/check.h"
#include "certify/coupling/claims.h"
#include "certify/coupling/repair.h"
#include "cli/arguments.h"
#include "cli/commands.h"
#include "cli/console.h"
#include "cli/exits.h"
#include "cli/files.h"
#include "cli/json.h"
#include "cli/report.h"

typedef struct {
    const char *name;
    slong *lines;
    certificate cert;
    finding found;
    int repaired;
    fmpq_t moved;
    fmpq_t holds_at; /* for a claim that is not proved: where the metric does hold, or 0 */
} checkup;

static void read_candidate(checkup *c, const char *path, const request *asked)
{
    message error;
    c->name = cli_input_name(path);
    c->cert.claim = &claim_contraction;
    request_state(&c->cert, asked);
    FILE *stream = cli_input_open(path);
    if (candidate_read(&c->cert, &c->lines, stream, c->name, &error) != 0)
        cli_fail("%s", error.text);
    cli_input_close(stream);
}

/* Returns 0, with the reason in the finding, if the table as written is no metric. */
static int is_metric(checkup *c)
{
    const slong bad = check_first_bad_value(&c->cert), last = c->cert.count - 1;
    if (bad >= 0) {
        const fmpq *value = c->cert.values + bad;
        message_set(&c->found.why, "%s:%ld: d = %.60s %s", c->name, (long)c->lines[bad],
                    number_exact(value).text,
                    fmpq_sgn(value) < 0         ? "is below 0"
                    : fmpq_cmp_si(value, 1) > 0 ? "is above 1"
                                                : "falls below the value before it");
    } else if (!fmpq_equal_si(c->cert.lengths + last, 4)) {
        message_set(&c->found.why, "%s:%ld: the grid ends at %.60s instead of 4", c->name,
                    (long)c->lines[last], number_exact(c->cert.lengths + last).text);
    } else {
        return 1;
    }
    c->found.verdict = VERDICT_FALSE;
    message_append(&c->found.why, ", so this is not a metric");
    return 0;
}

static void find_where_it_holds(checkup *c)
{
    certificate lower;
    finding found;
    certificate_init(&lower);
    finding_init(&found);
    certificate_copy(&lower, &c->cert);
    if (fmpq_sgn(c->found.margin) < 0 && c->found.row >= 0)
        message_append(&c->found.why, " (line %ld)", (long)c->lines[c->found.row]);
    if (check_highest_density(&found, &lower) == VERDICT_PROVED) {
        fmpq_set(c->holds_at, lower.density);
        message_append(&c->found.why, ". %s holds at density %s",
                       fmpq_is_zero(c->moved) ? "It"
                                              : "These figures are for the clamped table, which",
                       number_exact(c->holds_at).text);
    }
    certificate_clear(&lower);
    finding_clear(&found);
}

static void examine(checkup *c, int find_density)
{
    if (c->repaired)
        repair_candidate(&c->found, c->moved, &c->cert, find_density);
    else if (is_metric(c))
        (find_density ? check_highest_density(&c->found, &c->cert)
                      : check_certificate(&c->found, &c->cert));
    if (c->found.verdict == VERDICT_PROVED)
        return;
    if (!find_density && check_first_bad_value(&c->cert) < 0 &&
        fmpq_equal_si(c->cert.lengths + c->cert.count - 1, 4) &&
        (fmpq_is_zero(c->moved) || number_magnitude(c->moved) < REPAIR_LIMIT_EXPONENT))
        find_where_it_holds(c);
    if (c->repaired)
        message_append(&c->found.why, ". No repair within 1e%d was found", REPAIR_LIMIT_EXPONENT);
    else if (ldexp(fmpq_get_d(c->cert.density), (int)c->cert.dimension) < 1)
        message_append(&c->found.why, ". If it is a near miss, --repair can mend it");
}

static void report(const checkup *c)
{
    const int repaired = c->repaired && c->found.verdict == VERDICT_PROVED;
    if (cli_wants_json()) {
        json_begin();
        cli_report_fields(&c->cert, &c->found, c->name);
        if (repaired)
            json_rational("moved", c->moved);
        if (!fmpq_is_zero(c->holds_at))
            json_rational("holds_at", c->holds_at);
        json_end();
        return;
    }
    cli_report_text(&c->cert, &c->found, c->name);
    if (repaired && fmpq_is_zero(c->moved))
        fputs("  no repair was needed: nothing moved\n", cli_results());
    else if (repaired)
        fprintf(cli_results(), "  repaired: no number moved by more than %s\n",
                number_bound(c->moved, 3, ROUND_UP).text);
}

static int run_check(const cli_arguments *arguments)
{
    parsed_request parsed;
    checkup c = {.repaired = cli_value(arguments, "repair") != NULL};
    cli_request(&parsed, arguments, 0);
    if (parsed.asked.best_rate)
        cli_fail("--rate max is for prove; check takes a number");
    cli_output_probe(cli_value(arguments, "output"));
    certificate_init(&c.cert);
    finding_init(&c.found);
    fmpq_init(c.moved);
    fmpq_init(c.holds_at);

    read_candidate(&c, arguments->files[0], &parsed.asked);
    examine(&c, parsed.asked.density == NULL);
    cli_save(arguments, &c.cert, &c.found);
    report(&c);

    const int code = c.found.verdict == VERDICT_PROVED ? EXIT_DONE : EXIT_NOT_PROVED;
    request_clear(&parsed);
    certificate_clear(&c.cert);
    finding_clear(&c.found);
    fmpq_clear(c.moved);
    fmpq_clear(c.holds_at);
    flint_free(c.lines);
    return code;
}

const cli_command cli_check = {
    .name = "check",
    .operands = "CANDIDATE",
    .summary = "Check a metric from your own solver or spreadsheet",
    .examples = "  hdcert check metric.csv\n"
                "  hdcert check metric.csv --density 0.1539 --repair -o metric.cert\n"
                "  hdcert check nodes.txt --metric linear --density 0.13\n",
    .fewest_files = 1,
    .most_files = 1,
    .options = {{"density", "R", "the density (default: the highest that the metric supports)"},
                {"rate", "E", "the rate (default: 1e-6)"},
                {"metric", "KIND", "step (the default) or linear"},
                {"dimension", "D", "from 2 (the default) to 24"},
                {"repair", NULL, "move a near miss to a nearby metric that is proved"},
                {"output", "FILE", "write the certificate; - is standard output"}},
    .run = run_check};
