/* The page that holds the metric, the margin or both. */
#include "plot/figures.h"

/* A key of several certificates goes below the axes, and the page grows to hold it. */
static const double KEY_ROW = 0.21;
static const double WIDTH = 6.4, LEFT = 0.9, RIGHT = 0.25, BELOW = 0.7, BETWEEN = 0.3;

static void place_panel(const plot_script *script, double bottom, double top)
{
    plot_print(script, "set bmargin at screen %g\nset tmargin at screen %g\n", bottom, top);
}

void plot_curves(const plot_script *script, const plot_subject *subjects, int count, int panels)
{
    const int both = panels == (PLOT_METRIC | PLOT_MARGIN);
    const double key = count > 1 ? KEY_ROW * count + 0.1 : 0;
    const double above = count > 1 ? 0.2 : 0.45;
    const double panel = both ? 2.3 : 2.8;
    const double height = key + BELOW + (both ? 2 * panel + BETWEEN : panel) + above;
    plot_page(script, WIDTH, height);
    plot_print(script, "set lmargin at screen %g\nset rmargin at screen %g\n", LEFT / WIDTH,
               1 - RIGHT / WIDTH);
    plot_print(script, "set xrange [0:4.25]\nset xtics 0.5\n");
    if (count == 1)
        plot_subject_title(script, subjects);
    else
        plot_print(script, "set key at screen %g, %g left top\n", LEFT / WIDTH, key / height);

    if (both) {
        plot_print(script, "set multiplot\nset format x ''\n");
        place_panel(script, (height - above - panel) / height, (height - above) / height);
        plot_metric_panel(script, subjects, count);
        plot_print(script, "unset title\nset format x '%%h'\n%s", count > 1 ? "unset key\n" : "");
    }
    plot_print(script, "set xlabel " PLOT_LENGTH_LABEL "\n");
    place_panel(script, (key + BELOW) / height, (key + BELOW + panel) / height);
    if (panels & PLOT_MARGIN)
        plot_margin_panel(script, subjects, count);
    else
        plot_metric_panel(script, subjects, count);
    if (both)
        plot_print(script, "unset multiplot\n");
}
