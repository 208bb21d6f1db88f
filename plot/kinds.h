/* How each kind of claim is drawn, and the view that suits a set of certificates. */
#ifndef PLOT_KINDS_H
#define PLOT_KINDS_H

#include "plot/subject.h"

/* NULL for a claim that has no row in the table. */
const plot_kind *plot_kind_of(const claim_kind *claim);

/* The default view of subjects[index], which depends on the others that share its chart. */
plot_view plot_suitable_view(const plot_subject *subjects, int count, int index);

#endif
