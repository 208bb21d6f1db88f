#include "plot/kinds.h"

#include "certify/coupling/claims.h"
#include "certify/spectral/claims.h"
#include "plot/charts.h"

/* Nothing else in plot/ or in the command names a kind of claim. */
static const plot_kind kinds[] = {
    {.claim = &claim_contraction,
     .chart = &plot_metric_chart,
     .panels = PLOT_BOTH,
     .table = "metric",
     .symbol = "d",
     .mark = PLOT_METRIC_POINT},
    {.claim = &claim_grid_limit, .chart = &plot_metric_chart, .mark = PLOT_LIMIT_POINT},
    {.claim = &claim_ceiling,
     .chart = &plot_metric_chart,
     .panels = PLOT_CURVE,
     .table = "minorant",
     .symbol = "e",
     .tagged = 1,
     .mark = PLOT_LEVEL,
     .level_colour = PLOT_RED},
    {.claim = &claim_gap,
     .chart = &plot_transform_chart,
     .panels = PLOT_BOTH,
     .mark = PLOT_LEVEL,
     .level_colour = PLOT_ORANGE},
    {.claim = &claim_overlap,
     .chart = &plot_occupancy_chart,
     .panels = PLOT_BOTH,
     .mark = PLOT_LEVEL,
     .level_colour = PLOT_PURPLE},
};

const plot_kind *plot_kind_of(const claim_kind *claim)
{
    for (size_t i = 0; i < sizeof kinds / sizeof *kinds; i++)
        if (kinds[i].claim == claim)
            return &kinds[i];
    return NULL;
}

static int is_first_of_its_size(const plot_subject *subject, const plot_subject *subjects)
{
    for (const plot_subject *s = subjects; s < subject; s++)
        if (s->kind->chart == subject->kind->chart &&
            certificate_cells(&s->cert) == certificate_cells(&subject->cert))
            return 0;
    return 1;
}

/* Refutations, and three grids or more, are read as a study of the bound against L. */
plot_view plot_suitable_view(const plot_subject *subjects, int count, int index)
{
    const plot_subject *own = &subjects[index];
    int curves = 0;
    int grids = 0;
    int refutations = 0;
    int one_dimension = 1;
    for (const plot_subject *s = subjects; s < subjects + count; s++) {
        if (s->kind->chart != own->kind->chart)
            continue;
        if (s->kind->panels == 0)
            return PLOT_BOUNDS;
        curves++;
        grids += is_first_of_its_size(s, subjects);
        refutations += s->cert.claim->refutes;
        one_dimension &= s->cert.dimension == own->cert.dimension;
    }
    if (count == 1)
        return (plot_view)own->kind->panels;
    const int is_study = refutations > 0 || grids >= 3 || curves > PLOT_MOST_CURVES;
    return curves > 1 && one_dimension && is_study ? PLOT_BOUNDS : PLOT_CURVE;
}
