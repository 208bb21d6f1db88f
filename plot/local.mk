## The figures.

plot_sources = \
  plot/bounds.c \
  plot/configuration.c \
  plot/curves.c \
  plot/drifts.c \
  plot/figures.h \
  plot/gnuplot.c \
  plot/gnuplot.h \
  plot/margin.c \
  plot/margin.h \
  plot/margin_panel.c \
  plot/metric_panel.c \
  plot/program.c \
  plot/program.h \
  plot/script.c \
  plot/script.h \
  plot/subject.c \
  plot/subject.h \
  plot/text.c \
  plot/text.h
