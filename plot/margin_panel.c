/* Margins span many orders of magnitude and may be 0 or negative, so the axis is logarithmic on
   both sides of a linear stretch about 0. */
#include "plot/figures.h"

#include <stdlib.h>

#include "plot/margin.h"

enum { FINEST_DECADE = -10, COARSEST_DECADE = -2, HIGHEST_DECADE = 6, MOST_LABELS = 8 };

typedef struct {
    double least;
    double greatest;
    double nearest_zero;
    int banded; /* some sample stands for a whole cell */
} extent;

static void write_margin(const plot_script *script, extent *seen, const plot_subject *subject,
                         int index)
{
    const double cap = pow(10, HIGHEST_DECADE);
    margin_sample samples[MARGIN_MOST_SAMPLES];
    const size_t count = margin_trace(samples, &subject->metric, (int)subject->cert.dimension,
                                      fmax(-cap, fmin(cap, certificate_estimate_k(&subject->cert))),
                                      subject->worst_length);
    plot_print(script, "$margin%d << END\n", index);
    for (const margin_sample *s = samples; s < samples + count; s++) {
        plot_print(script, "%.9g %.6g %.6g\n", s->length, s->least, s->greatest);
        seen->least = fmin(seen->least, s->least);
        seen->greatest = fmax(seen->greatest, s->greatest);
        seen->banded |= s->least < s->greatest;
        if (s->length > 0)
            seen->nearest_zero = fmin(seen->nearest_zero, fabs(s->least));
    }
    plot_print(script, "END\n");
}

static int decade_above(double value, int lowest)
{
    return value > pow(10, lowest) ? (int)ceil(log10(value)) : lowest;
}

static void write_ticks(const plot_script *script, const char *sign, int from, int to, int every)
{
    for (int decade = from; decade <= to; decade++) {
        plot_print(script, ", '");
        if ((decade - from) % every == every - 1)
            plot_print(script, "%s10^{%s%d}", *sign ? "−" : "", decade < 0 ? "−" : "", abs(decade));
        plot_print(script, "' height(%s1e%d)", sign, decade);
    }
}

static void write_axis(const plot_script *script, const extent *seen)
{
    const double nearest = fmax(seen->nearest_zero, pow(10, FINEST_DECADE));
    const int unit = (int)fmin(floor(log10(nearest)), COARSEST_DECADE);
    const int top = decade_above(seen->greatest, unit);
    const int negative = seen->least < -0.01 * pow(10, unit);
    const int bottom = negative ? decade_above(-seen->least, unit) : unit - 1;
    const int decades = (top - unit + 1) + (bottom - unit + 1);
    const int every = (decades + MOST_LABELS - 1) / MOST_LABELS;
    plot_print(script, "height(m) = asinh(4.9 * m / 1e%d) / log(10)\nset ytics ('0' 0", unit);
    write_ticks(script, "", unit, top, every);
    write_ticks(script, "-", unit, bottom, every);
    plot_print(script, ")\nset yrange [-0.25:height(1e%d)]\n", top);
    if (negative)
        plot_print(script, "set yrange [height(-1e%d) - 0.25:]\n", bottom);
    plot_print(script, "set ylabel 'margin k d(ℓ) − F(ℓ)'\n"
                       "set xzeroaxis linetype 1 linecolor rgb " PLOT_GREY "\n");
}

void plot_margin_panel(const plot_script *script, const plot_subject *subjects, int count)
{
    extent seen = {0, 0, INFINITY, 0};
    for (int i = 0; i < count; i++)
        write_margin(script, &seen, &subjects[i], i);
    write_axis(script, &seen);
    if (count == 1)
        plot_print(script, "set key %s\n", seen.banded ? "top left" : "off");
    for (int i = 0; i < count; i++) {
        plot_print(script,
                   "%s $margin%d using 1:(height($2)):(height($3)) with filledcurves "
                   "fillstyle transparent solid 0.25 noborder linecolor rgb %s %s, "
                   "$margin%d using 1:(height($2)) with lines linewidth 1.5 dashtype %d "
                   "linecolor rgb %s",
                   i == 0 ? "plot" : ",", i, plot_colour(i),
                   count == 1 ? "title 'range within a cell'" : "notitle", i,
                   count == 1 || subjects[i].proved ? 1 : 2, plot_colour(i));
        if (count == 1)
            plot_print(script, " title 'least in the cell'");
        else
            plot_subject_key(script, &subjects[i]);
    }
    plot_print(script, "\n");
}
