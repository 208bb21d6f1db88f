/* A certificate as a figure needs it: in doubles, with its verdict and the words that name it. */
#ifndef PLOT_SUBJECT_H
#define PLOT_SUBJECT_H

#include "certificates/format/certificate.h"
#include "dynamics/metric.h"
#include "plot/script.h"

typedef struct {
    const char *path;
    certificate cert;
    dyn_metric metric; /* the certificate's lines, whatever its claim */
    int checked;
    int proved;
    double worst_length; /* where the check found its least margin */
} plot_subject;

/* The claim and its verdict, as the title of a figure of one certificate. */
void plot_subject_title(const plot_script *script, const plot_subject *subject);

/* The file, its density and any failure, as the title clause of one curve among several. */
void plot_subject_key(const plot_script *script, const plot_subject *subject);

/* Rounded so that the printed claim follows from the real one. */
number_text plot_subject_density(const plot_subject *subject);

#endif
