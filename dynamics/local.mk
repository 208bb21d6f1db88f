# The chain, the coupling and the pictures: `hdcert sample`, `couple` and `plot`.

dynamics_sources = \
	dynamics/chain.c \
	dynamics/chain.h \
	dynamics/drift.c \
	dynamics/drift.h \
	dynamics/grid.c \
	dynamics/grid.h \
	dynamics/lattice.c \
	dynamics/lattice.h \
	dynamics/lengths.c \
	dynamics/lengths.h \
	dynamics/metric.c \
	dynamics/metric.h \
	dynamics/pair.c \
	dynamics/pair.h \
	dynamics/random.c \
	dynamics/random.h \
	dynamics/surroundings.c \
	dynamics/surroundings.h \
	dynamics/system.c \
	dynamics/system.h \
	dynamics/torus.c \
	dynamics/torus.h

hdcert_SOURCES += $(dynamics_sources) \
	certify/plot/bounds.c \
	certify/plot/configuration.c \
	certify/plot/curves.c \
	certify/plot/drifts.c \
	certify/plot/figures.h \
	certify/plot/gnuplot.c \
	certify/plot/gnuplot.h \
	certify/plot/margin.c \
	certify/plot/margin.h \
	certify/plot/margin_panel.c \
	certify/plot/metric_panel.c \
	certify/plot/script.c \
	certify/plot/script.h \
	certify/plot/subject.c \
	certify/plot/subject.h \
	certify/cli/centres.c \
	certify/cli/centres.h \
	certify/cli/couple.c \
	certify/cli/figure.c \
	certify/cli/figure.h \
	certify/cli/model.c \
	certify/cli/model.h \
	certify/cli/plot.c \
	certify/cli/sample.c

tests_dynamics_tests_SOURCES += $(dynamics_sources) \
	tests/dynamics/brute_force.c \
	tests/dynamics/brute_force.h \
	tests/dynamics/chain_test.c \
	tests/dynamics/couple_test.c \
	tests/dynamics/coupling_test.c \
	tests/dynamics/fixtures.c \
	tests/dynamics/fixtures.h \
	tests/dynamics/plot_test.c \
	tests/dynamics/random_test.c \
	tests/dynamics/sample_test.c

EXTRA_DIST += \
	tests/dynamics/read_xyz.py
