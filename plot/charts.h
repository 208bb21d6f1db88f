/* A chart is a way to draw the witnesses of some kinds of claim, against one horizontal axis. */
#ifndef PLOT_CHARTS_H
#define PLOT_CHARTS_H

#include "plot/subject.h"

/* Sets the axes and draws one `plot`. The caller has placed it, and set the title, the x label and,
   for several subjects, the key. */
typedef void plot_panel(const plot_script *script, const plot_subject *subjects, int count);

struct plot_chart {
    const char *x_label;
    plot_panel *curve;
    plot_panel *margin;
};

extern const plot_chart plot_metric_chart;    /* d or e, against the distance */
extern const plot_chart plot_transform_chart; /* Phi and -k, against the frequency */
extern const plot_chart plot_occupancy_chart; /* the two sides of (O2), against t */

#endif
