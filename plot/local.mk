## The figures.

plot_sources = \
  plot/bounds.c \
  plot/bounds.h \
  plot/charts.h \
  plot/configuration.c \
  plot/drifts.c \
  plot/figures.h \
  plot/frame.c \
  plot/frame.h \
  plot/gnuplot.c \
  plot/gnuplot.h \
  plot/inequality.c \
  plot/inequality.h \
  plot/kinds.c \
  plot/kinds.h \
  plot/margin.c \
  plot/margin.h \
  plot/margin_axis.c \
  plot/margin_axis.h \
  plot/margin_panel.c \
  plot/metric_panel.c \
  plot/metric_panels.h \
  plot/occupancy.c \
  plot/page.c \
  plot/program.c \
  plot/program.h \
  plot/script.c \
  plot/script.h \
  plot/subject.c \
  plot/subject.h \
  plot/text.c \
  plot/text.h \
  plot/transform.c
