/* The panels of a claim that keeps a curve on one side of a level. They decide nothing. */
#ifndef PLOT_INEQUALITY_H
#define PLOT_INEQUALITY_H

#include "plot/subject.h"

typedef struct {
    double (*curve)(const certificate *cert, double x);
    double (*level)(const certificate *cert);
    double (*witness)(const certificate *cert);   /* the x that the certificate names */
    double (*right_end)(const certificate *cert); /* x is shown from 0 to this, at least */
    int side;                                     /* 1 if the curve must be above, -1 if below */
    double lowest_shown; /* a curve that plunges below this runs off the panel */
    int one_curve_per_dimension;

    /* For keys and labels. */
    const char *curve_name;
    const char *level_name;
    const char *witness_name;
    const char *margin_name;
} plot_inequality;

void plot_inequality_curve(const plot_script *script, const plot_inequality *claim,
                           const plot_subject *subjects, int count);
void plot_inequality_margin(const plot_script *script, const plot_inequality *claim,
                            const plot_subject *subjects, int count);

#endif
