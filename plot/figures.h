/* The figures, as gnuplot scripts (docs/plots.md). */
#ifndef PLOT_FIGURES_H
#define PLOT_FIGURES_H

#include "dynamics/drift.h"
#include "plot/subject.h"

/* Panels, for a page that is begun: d for contraction claims and e for ceilings; the margin, for
   contraction claims. Each draws one `plot` and leaves the title and the x label to the caller. */
void plot_metric_panel(const plot_script *script, const plot_subject *subjects, int count);
void plot_margin_panel(const plot_script *script, const plot_subject *subjects, int count);

/* One of those panels or both, as a page. */
enum { PLOT_METRIC = 1, PLOT_MARGIN = 2 };
void plot_curves(const plot_script *script, const plot_subject *subjects, int count, int panels);

/* Density against the number of cells, for claims of any kind in one dimension. */
void plot_bounds(const plot_script *script, const plot_subject *subjects, int count);

void plot_configuration(const plot_script *script, const dyn_system *system, const char *title);

/* n times the measured changes, beside -rate d(l). */
void plot_drifts(const plot_script *script, const dyn_drift *drifts, size_t count, uint32_t balls,
                 double rate, const char *title);

#endif
