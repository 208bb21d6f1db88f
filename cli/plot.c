/* hdcert plot: checks certificates and draws them, with their verdicts. */
#include <string.h>

#include "certify/coupling/check/check.h"
#include "certify/coupling/claims.h"
#include "cli/arguments.h"
#include "cli/commands.h"
#include "cli/console.h"
#include "cli/exits.h"
#include "cli/figure.h"
#include "cli/files.h"
#include "cli/json.h"
#include "cli/model.h"
#include "cli/report.h"
#include "plot/figures.h"

enum { MOST_FILES = 256, MOST_CURVES = 16 };

/* A check costs the square of the cells. Above this many it would far outlast the drawing. */
enum { MOST_CELLS_CHECKED = 2048 };

typedef enum { VIEW_METRIC, VIEW_MARGIN, VIEW_BOTH, VIEW_BOUNDS, VIEW_UNCHOSEN } view_kind;

static const char *const view_names[] = {"metric", "margin", "both", "bounds"};

static view_kind view_named(const char *name)
{
    if (name == NULL)
        return VIEW_UNCHOSEN;
    for (int view = 0; view < VIEW_UNCHOSEN; view++)
        if (strcmp(name, view_names[view]) == 0)
            return (view_kind)view;
    cli_fail("--view must be metric, margin, both or bounds, not '%s'", name);
}

/* Refutations, and three grids or more, are read as a study of the bound against L. */
static view_kind default_view(const plot_subject *subjects, int count)
{
    if (count == 1 && subjects->cert.claim != &claim_grid_limit)
        return subjects->cert.claim == &claim_contraction ? VIEW_BOTH : VIEW_METRIC;
    int grids = 0;
    int ceilings = 0;
    int mixed = 0;
    for (int i = 0; i < count; i++) {
        const certificate *cert = &subjects[i].cert;
        if (cert->claim == &claim_grid_limit)
            return VIEW_BOUNDS;
        mixed |= cert->dimension != subjects->cert.dimension;
        int seen = 0;
        for (int j = 0; j < i; j++)
            seen |= certificate_cells(&subjects[j].cert) == certificate_cells(cert);
        grids += !seen;
        ceilings += cert->claim == &claim_ceiling;
    }
    return !mixed && (ceilings > 0 || grids >= 3 || count > MOST_CURVES) ? VIEW_BOUNDS
                                                                         : VIEW_METRIC;
}

static void require_drawable(view_kind view, const plot_subject *subjects, int count)
{
    if (view != VIEW_BOUNDS && count > MOST_CURVES)
        cli_fail("--view %s draws at most %d certificates", view_names[view], MOST_CURVES);
    for (const plot_subject *s = subjects; s < subjects + count; s++) {
        const claim_kind *claim = s->cert.claim;
        if (view == VIEW_BOUNDS && s->cert.dimension != subjects->cert.dimension)
            cli_fail("%s: --view bounds needs one dimension, and here are %d and %d", s->path,
                     (int)subjects->cert.dimension, (int)s->cert.dimension);
        if (view != VIEW_BOUNDS && claim != &claim_contraction &&
            !(view == VIEW_METRIC && claim == &claim_ceiling))
            cli_fail("%s: a %s has no %s to draw; --view bounds shows it, among claims in its "
                     "dimension",
                     s->path, claim->name, view == VIEW_METRIC ? "metric" : "margin");
    }
}

/* Returns an exit code. As text, only a failure is reported: the figure is the result. */
static int check(plot_subject *subject)
{
    finding found;
    finding_init(&found);
    subject->checked = 1;
    subject->proved = check_certificate(&found, &subject->cert) == VERDICT_PROVED;
    subject->worst_length = fmpq_get_d(found.length);
    if (!subject->proved || cli_wants_json())
        cli_report(&subject->cert, &found, subject->path);
    finding_clear(&found);
    return subject->proved ? EXIT_DONE : EXIT_NOT_PROVED;
}

static void leave_unchecked(const plot_subject *subject)
{
    cli_note("%s has over %d cells, so it is drawn as not checked; --check waits for the verdict",
             subject->path, MOST_CELLS_CHECKED);
    if (!cli_wants_json())
        return;
    json_begin();
    json_claim(&subject->cert, 0);
    json_string("status", "unchecked");
    json_string("file", subject->path);
    json_end();
}

static void draw(const plot_script *script, view_kind view, const plot_subject *subjects, int count)
{
    static const int panels[] = {[VIEW_METRIC] = PLOT_METRIC,
                                 [VIEW_MARGIN] = PLOT_MARGIN,
                                 [VIEW_BOTH] = PLOT_METRIC | PLOT_MARGIN};
    if (view == VIEW_BOUNDS)
        plot_bounds(script, subjects, count);
    else
        plot_curves(script, subjects, count, panels[view]);
}

static int run(const cli_arguments *arguments)
{
    const char *path = cli_value(arguments, "output");
    const int count = arguments->file_count;
    view_kind view = view_named(cli_value(arguments, "view"));
    if (path == NULL)
        cli_fail("plot needs a file to draw in: add -o FILE.svg, .png or .pdf");
    const plot_format format = cli_figure_probe(path, cli_value(arguments, "format"));

    plot_subject subjects[MOST_FILES] = {0};
    for (int i = 0; i < count; i++) {
        subjects[i].path = cli_input_name(arguments->files[i]);
        certificate_init(&subjects[i].cert);
        cli_read_certificate(&subjects[i].cert, arguments->files[i]);
        cli_metric(&subjects[i].metric, &subjects[i].cert);
    }
    if (view == VIEW_UNCHOSEN)
        view = default_view(subjects, count);
    require_drawable(view, subjects, count);

    int status = EXIT_DONE;
    const int check_all = view == VIEW_BOUNDS || cli_value(arguments, "check") != NULL;
    for (int i = 0; i < count; i++) {
        if (!check_all && certificate_cells(&subjects[i].cert) > MOST_CELLS_CHECKED)
            leave_unchecked(&subjects[i]);
        else if (check(&subjects[i]) != EXIT_DONE)
            status = EXIT_NOT_PROVED;
    }
    const plot_script script = cli_figure_begin(format);
    draw(&script, view, subjects, count);
    cli_figure_finish(&script, path);
    for (int i = 0; i < count; i++) {
        dyn_metric_clear(&subjects[i].metric);
        certificate_clear(&subjects[i].cert);
    }
    return status;
}

const cli_command cli_plot = {
    .name = "plot",
    .operands = "CERTIFICATE...",
    .summary = "Draw a metric and its margin, or bounds against the number of cells",
    .examples = "  hdcert plot my.cert -o metric.pdf\n"
                "  hdcert plot table-*.cert ceiling.cert -o bounds.svg\n",
    .fewest_files = 1,
    .most_files = MOST_FILES,
    .options = {{"output", "FILE", "draw in FILE.svg, .png or .pdf (required)"},
                {"view", "VIEW", "metric, margin, both or bounds (default: to suit the files)"},
                {"check", NULL, "check a certificate of over 2048 cells too"},
                {"format", "svg|png|pdf", "the format, whatever the file's name"}},
    .run = run};
