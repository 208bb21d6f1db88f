/* Density against the number of cells and, given a ceiling, how far each bound lies below it. */
#include "certify/coupling/claims.h"
#include "plot/figures.h"
#include "plot/text.h"

typedef enum { STEPS, LINEAR, GRID_LIMITS, UNPROVED, SERIES, CEILINGS = SERIES } series;

static const char *const styles[SERIES] = {
    "linespoints pointtype 7 pointsize 0.6 linecolor rgb " PLOT_BLUE " title 'step metric'",
    "linespoints pointtype 5 pointsize 0.6 linecolor rgb " PLOT_GREEN " title 'linear metric'",
    "points pointtype 10 pointsize 1.7 linecolor rgb " PLOT_RED " title 'grid limit (upper bound)'",
    "points pointtype 2 pointsize 1 linewidth 1.5 linecolor rgb '#000000' title 'NOT PROVED'"};

static series series_of(const plot_subject *subject)
{
    if (!subject->proved)
        return UNPROVED;
    if (subject->cert.claim == &claim_contraction)
        return subject->cert.shape == SHAPE_STEP ? STEPS : LINEAR;
    return subject->cert.claim == &claim_grid_limit ? GRID_LIMITS : CEILINGS;
}

static slong cells_of(const plot_subject *subject)
{
    return certificate_cells(&subject->cert);
}

/* A claim may state a density that no axis holds. */
static double density_of(const plot_subject *subject)
{
    return fmax(1e-30, fmin(fmpq_get_d(subject->cert.density), 1));
}

static const plot_subject *lowest_ceiling(const plot_subject *subjects, int count)
{
    const plot_subject *lowest = NULL;
    for (const plot_subject *s = subjects; s < subjects + count; s++)
        if (series_of(s) == CEILINGS &&
            (lowest == NULL || fmpq_cmp(s->cert.density, lowest->cert.density) < 0))
            lowest = s;
    return lowest;
}

/* Whether a claim of the same series on as many cells says more. */
static int is_outdone(const plot_subject *subject, const plot_subject *subjects, int count)
{
    const series own = series_of(subject);
    const int sign = own == GRID_LIMITS ? -1 : 1;
    for (const plot_subject *s = subjects; s < subjects + count && own != UNPROVED; s++)
        if (series_of(s) == own && cells_of(s) == cells_of(subject) &&
            sign * fmpq_cmp(s->cert.density, subject->cert.density) > 0)
            return 1;
    return 0;
}

/* Lines of cells and density, in order of cells. Returns their number. */
static int write_series(const plot_script *script, const plot_subject *subjects, int count,
                        series wanted)
{
    int written = 0;
    plot_print(script, "$series%d << END\n", (int)wanted);
    for (slong cells = 0; cells <= LIMIT_CELLS;) {
        slong next = WORD_MAX;
        for (const plot_subject *s = subjects; s < subjects + count; s++) {
            if (series_of(s) == wanted && cells_of(s) == cells && !is_outdone(s, subjects, count)) {
                plot_print(script, "%ld %.17g\n", (long)cells, density_of(s));
                written++;
            }
            if (cells_of(s) > cells)
                next = FLINT_MIN(next, cells_of(s));
        }
        cells = next;
    }
    plot_print(script, "END\n");
    return written;
}

/* Powers of two, or of four if there are many. */
static void write_cell_axis(const plot_script *script, double fewest, double most)
{
    const int first = (int)floor(log2(fewest)), last = (int)ceil(log2(most));
    plot_print(script, "set logscale x\nset xrange [%g:%g]\nset xtics (", exp2(first - 0.4),
               exp2(last + 0.4));
    for (int power = first; power <= last; power += last - first > 10 ? 2 : 1)
        plot_print(script, "%s%.0f", power == first ? "" : ", ", exp2(power));
    plot_print(script, ")\n");
}

static void write_ranges(const plot_script *script, const plot_subject *subjects, int count,
                         const plot_subject *ceiling)
{
    double fewest = INFINITY, most = 0, lowest = INFINITY, highest = 0;
    for (const plot_subject *s = subjects; s < subjects + count; s++) {
        if (series_of(s) != CEILINGS) {
            fewest = fmin(fewest, (double)cells_of(s));
            most = fmax(most, (double)cells_of(s));
        } else if (s != ceiling) {
            continue;
        }
        lowest = fmin(lowest, density_of(s));
        highest = fmax(highest, density_of(s));
    }
    if (most == 0)
        fewest = most = (double)cells_of(ceiling);
    const double room = 0.08 * fmax(highest - lowest, 1e-4 * highest);
    write_cell_axis(script, fewest, most);
    plot_print(script, "set yrange [%.17g:%.17g]\nset format y '%%.9g'\n", lowest - room,
               highest + room);
}

static void draw_series(const plot_script *script, const int sizes[SERIES], const char *height)
{
    for (int s = 0; s < SERIES; s++)
        if (sizes[s] > 0)
            plot_print(script, "$series%d using 1:(%s) with %s, ", s, height, styles[s]);
}

void plot_bounds(const plot_script *script, const plot_subject *subjects, int count)
{
    const plot_subject *ceiling = lowest_ceiling(subjects, count);
    int sizes[SERIES];
    for (int s = 0; s < SERIES; s++)
        sizes[s] = write_series(script, subjects, count, (series)s);
    const int with_gap = ceiling != NULL && sizes[STEPS] + sizes[LINEAR] > 1;

    message title;
    message_set(&title, "Bounds on the density of contraction, dimension %d",
                (int)subjects->cert.dimension);
    plot_page(script, 6.4, with_gap ? 6 : 3.9);
    plot_title(script, title.text);
    write_ranges(script, subjects, count, ceiling);
    plot_print(script, "set ylabel 'density ρ'\nset key bottom right width -4\n");
    if (with_gap)
        plot_print(script, "set multiplot layout 2,1 margins 0.21, 0.96, 0.11, 0.925 spacing 0.05\n"
                           "set format x ''\n");
    else
        plot_print(script, "set xlabel 'cells L'\n");
    plot_print(script, "plot ");
    draw_series(script, sizes, "$2");
    if (ceiling != NULL)
        plot_print(script,
                   "%.17g with lines dashtype 2 linewidth 1.5 linecolor rgb " PLOT_RED
                   " title 'ceiling %s'",
                   density_of(ceiling), plot_subject_density(ceiling).text);
    plot_print(script, "\n");
    if (!with_gap)
        return;

    plot_print(
        script,
        "unset title\nunset key\nset format x '%%g'\nset xlabel 'cells L'\nset logscale y\n"
        "set autoscale y\nunset mytics\nset format y '10^{%%T}'\nset ylabel 'gap to the ceiling'\n"
        "gap(density) = density < %.17g ? %.17g - density : NaN\nplot ",
        density_of(ceiling), density_of(ceiling));
    draw_series(script, sizes, "gap($2)");
    plot_print(script, "\nunset multiplot\n");
}
