/* hdcert sample: runs the chain for as many steps as a proved certificate guarantees. */
#include <time.h>

#include "certify/common/progress.h"
#include "certify/coupling/check/check.h"
#include "certify/coupling/mixing.h"
#include "cli/arguments.h"
#include "cli/centres.h"
#include "cli/commands.h"
#include "cli/console.h"
#include "cli/exits.h"
#include "cli/figure.h"
#include "cli/files.h"
#include "cli/json.h"
#include "cli/model.h"
#include "cli/report.h"
#include "dynamics/chain.h"
#include "plot/figures.h"

enum { MINUTE = 60, HOUR = 60 * MINUTE, DAY = 24 * HOUR, YEAR = 365 * DAY };

/* A run estimated at over the first is announced, and at over the second needs --force. */
enum { LONG_RUN = MINUTE, UNREASONABLE_RUN = 10 * MINUTE };

/* Progress is reported about this often. */
static const double SLICE_SECONDS = 0.02;

typedef struct {
    certificate cert;
    const char *source;
    slong disks;
    slong seed;
    fmpq_t density;
    fmpq_t distance;
    fmpz_t steps;
    int dry_run;
    int force;
    int timing;
    const char *output;
    centres_format output_format;
    const char *figure;
    plot_format figure_format;
} job;

static void job_init(job *j, const cli_arguments *arguments)
{
    *j = (job){.source = cli_input_name(arguments->files[0]),
               .disks = cli_disks(arguments, 1),
               .seed = cli_seed(arguments),
               .dry_run = cli_value(arguments, "dry-run") != NULL,
               .force = cli_value(arguments, "force") != NULL,
               .timing = cli_value(arguments, "timing") != NULL,
               .output = cli_value(arguments, "output"),
               .figure = cli_value(arguments, "plot")};
    certificate_init(&j->cert);
    fmpq_init(j->density);
    fmpq_init(j->distance);
    fmpz_init(j->steps);
    if (!cli_positive(j->distance, arguments, "tv"))
        fmpq_set_si(j->distance, 1, 1000);
    if (fmpq_cmp_ui(j->distance, 1) >= 0)
        cli_fail("--tv must be below 1: it is a total variation distance");
    cli_read_contraction(&j->cert, arguments);
    if (!cli_positive(j->density, arguments, "density"))
        fmpq_set(j->density, j->cert.density);
}

static void job_clear(job *j)
{
    certificate_clear(&j->cert);
    fmpq_clear(j->density);
    fmpq_clear(j->distance);
    fmpz_clear(j->steps);
}

static void prepare_outputs(job *j, const cli_arguments *arguments)
{
    const char *format = cli_value(arguments, "format");
    if (j->output == NULL && j->figure == NULL && !j->dry_run && !cli_wants_json())
        j->output = "-";
    if (cli_is_standard(j->output) && cli_is_standard(j->figure))
        cli_fail("-o and --plot cannot both be standard output");
    if (cli_is_standard(j->output) || cli_is_standard(j->figure))
        cli_console_setup(cli_wants_json(), 1);
    j->output_format = cli_centres_format(j->output, format, (int)j->cert.dimension);
    cli_output_probe(j->output);
    cli_protect_inputs(arguments, j->figure);
    if (j->figure != NULL)
        j->figure_format = cli_figure_probe(j->figure, NULL);
}

/* Makes the certificate state the claim that the run rests on. Returns whether that is proved. */
static int restate(job *j, finding *found)
{
    fmpq_t rate;
    fmpq_init(rate);
    const int proved = mixing_best_rate(rate, &j->cert, j->density);
    fmpq_set(j->cert.density, j->density);
    fmpq_zero(j->cert.rate);
    if (proved)
        fmpq_set(j->cert.rate, rate);
    fmpq_clear(rate);
    finding_clear(found);
    finding_init(found);
    message_set(&found->why,
                "this metric has no proved positive rate there; lower --density, or see "
                "whether `hdcert prove --dimension %d --density %.40s --rate max` finds one",
                (int)j->cert.dimension, number_exact(j->density).text);
    return proved;
}

/* Sets the rate and the steps. Returns an exit code. */
static int find_guarantee(job *j)
{
    finding found;
    finding_init(&found);
    const int proved = check_certificate(&found, &j->cert) == VERDICT_PROVED && restate(j, &found);
    if (!proved)
        cli_report(&j->cert, &found, j->source);
    finding_clear(&found);
    if (!proved)
        return EXIT_NOT_PROVED;
    cli_require_room(j->cert.dimension, j->disks, j->density);
    mixing_steps(j->steps, &j->cert, j->density, j->cert.rate, j->disks, j->distance);
    return EXIT_DONE;
}

static void print_guarantee(FILE *stream, const job *j)
{
    fprintf(stream, "%ld disk%s at density %s in dimension %d\n", (long)j->disks,
            j->disks == 1 ? "" : "s", number_exact(j->density).text, (int)j->cert.dimension);
    fprintf(stream, "rate   %s (proved)\nsteps  ", number_exact(j->cert.rate).text);
    fmpz_fprint(stream, j->steps);
    fprintf(stream, " (to come within %s of uniform in total variation)\n",
            number_exact(j->distance).text);
    fflush(stream);
}

static void print_guarantee_fields(const job *j)
{
    json_begin();
    json_claim(&j->cert, 1);
    json_string("status", "proved");
    json_rational("rate", j->cert.rate);
    json_integer("disks", j->disks);
    json_rational("tv", j->distance);
    if (fmpz_fits_si(j->steps)) {
        json_integer("steps", fmpz_get_si(j->steps));
    } else {
        char *digits = fmpz_get_str(NULL, 10, j->steps);
        json_string("steps", digits);
        flint_free(digits);
    }
}

/* Returns about how many seconds the run would take; `warning` says so, and what to do. */
static double estimate_duration(message *warning, const job *j)
{
    const uint32_t count = (uint32_t)FLINT_MIN(j->disks, DYN_MOST_BALLS);
    const dyn_model model =
        dyn_model_at_density((int)j->cert.dimension, count, fmpq_get_d(j->density));
    const double steps = fmpz_bits(j->steps) < 1000 ? fmpz_get_d(j->steps) : INFINITY;
    const double seconds = steps * dyn_chain_step_seconds(&model);
    if (seconds > 1e6 * YEAR)
        message_set(warning, "the run would take millions of years or more");
    else if (seconds > 2.0 * YEAR)
        message_set(warning, "the run would take roughly %.0f years", seconds / YEAR);
    else if (seconds > 2 * DAY)
        message_set(warning, "the run would take roughly %.0f days", seconds / DAY);
    else if (seconds > 2 * HOUR)
        message_set(warning, "the run would take roughly %.0f hours", seconds / HOUR);
    else
        message_set(warning, "the run would take roughly %.1f minutes", seconds / MINUTE);
    if (!j->force || !fmpz_fits_si(j->steps))
        message_append(
            warning,
            ". Lower --density, use fewer disks, or get a metric with a better rate "
            "from `hdcert prove --dimension %d --density %.40s --rate max`%s",
            (int)j->cert.dimension, number_exact(j->density).text,
            fmpz_fits_si(j->steps) && seconds > UNREASONABLE_RUN ? "; --force runs it anyway" : "");
    return seconds;
}

/* Returns the number of moves accepted. */
static uint64_t run_chain(dyn_system *system, const job *j)
{
    const uint64_t steps = fmpz_get_ui(j->steps);
    const uint64_t slice = 1 + (uint64_t)(SLICE_SECONDS / dyn_chain_step_seconds(&system->model));
    dyn_random random = dyn_random_start((uint64_t)j->seed, 0);
    if (!dyn_scatter(system, &random))
        cli_fail("found no valid start; try another --seed");

    progress task = progress_start("sampling", (double)steps);
    const clock_t start = clock();
    uint64_t accepted = 0;
    for (uint64_t left = steps; left > 0;) {
        const uint64_t now = left < slice ? left : slice;
        accepted += dyn_chain_run(system, &random, now);
        left -= now;
        progress_add(&task, (double)now);
    }
    const double seconds = (double)FLINT_MAX(clock() - start, 1) / CLOCKS_PER_SEC;
    progress_finish(&task);
    if (j->timing)
        cli_note("%.0f steps a second of processor time", (double)steps / seconds);
    return accepted;
}

static void save(const dyn_system *system, const job *j)
{
    message text;
    if (j->output != NULL) {
        message_set(&text, "density=%.15g steps=%ld tv=%.15g seed=%ld", fmpq_get_d(j->density),
                    (long)fmpz_get_si(j->steps), fmpq_get_d(j->distance), (long)j->seed);
        cli_write_centres(j->output, j->output_format, system, text.text);
    }
    if (j->figure != NULL) {
        const plot_script script = cli_figure_begin(j->figure_format);
        message_set(&text, "%ld %s%s at density %.9g", (long)j->disks,
                    j->cert.dimension == 2 ? "disk" : "ball", j->disks == 1 ? "" : "s",
                    fmpq_get_d(j->density));
        if (j->cert.dimension > 2)
            message_append(&text, ", dimension %d", (int)j->cert.dimension);
        plot_configuration(&script, system, text.text);
        cli_figure_finish(&script, j->figure);
    }
}

static void sample(const job *j)
{
    const dyn_model model = cli_model(j->cert.dimension, j->disks, j->density);
    dyn_system system;
    if (dyn_system_init(&system, &model) != 0)
        cli_fail_for_memory(&model);
    const uint64_t accepted = run_chain(&system, j);
    save(&system, j);
    dyn_system_clear(&system);
    if (cli_wants_json()) {
        print_guarantee_fields(j);
        json_integer("seed", j->seed);
        json_double("radius", model.radius);
        json_integer("accepted", (slong)accepted);
        json_end();
    } else {
        fprintf(cli_results(), "done   radius %.17g, seed %ld, %.2f%% of moves accepted\n",
                model.radius, (long)j->seed, 100 * (double)accepted / fmpz_get_d(j->steps));
    }
}

/* With --json the one result comes last, so a run announces itself on standard error. */
static void announce(const job *j)
{
    if (!cli_wants_json()) {
        print_guarantee(cli_results(), j);
    } else if (j->dry_run) {
        print_guarantee_fields(j);
        json_end();
        fflush(cli_results());
    } else if (cli_results() == stdout) {
        print_guarantee(stderr, j);
    }
    message warning;
    const double seconds = estimate_duration(&warning, j);
    if (seconds > UNREASONABLE_RUN && !j->dry_run && !(j->force && fmpz_fits_si(j->steps)))
        cli_fail("%s", warning.text);
    if (seconds > LONG_RUN)
        cli_note("%s", warning.text);
}

static int run(const cli_arguments *arguments)
{
    job j;
    job_init(&j, arguments);
    prepare_outputs(&j, arguments);
    const int status = find_guarantee(&j);
    if (status == EXIT_DONE)
        announce(&j);
    if (status == EXIT_DONE && !j.dry_run)
        sample(&j);
    job_clear(&j);
    return status;
}

const cli_command cli_sample = {
    .name = "sample",
    .operands = "CERTIFICATE",
    .summary = "Sample hard disks, for as many steps as a certificate guarantees",
    .examples = "  hdcert sample my.cert --disks 1000 --density 0.15 -o disks.csv\n"
                "  hdcert sample my.cert --disks 1000000 --dry-run\n",
    .fewest_files = 1,
    .most_files = 1,
    .options = {{"disks", "N", "the number of disks (required)"},
                {"density", "R", "the density (default: the certificate's)"},
                {"tv", "DELTA", "total variation distance from uniform (default: 1e-3)"},
                {"seed", "S", "the generator's seed (default: 1)"},
                {"dry-run", NULL, "print the rate and the steps, and stop"},
                {"force", NULL, "go ahead with a run of over ten minutes"},
                {"output", "FILE", "write the centres to FILE.csv or .xyz (default: stdout)"},
                {"format", "csv|xyz", "the format of the centres, whatever the file's name"},
                {"plot", "FILE", "draw the sample in FILE.svg, .png or .pdf"},
                {"timing", NULL, "report the steps a second on standard error"}},
    .run = run};
