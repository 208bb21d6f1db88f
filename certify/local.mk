## The prover: its code, and the public library over it.

if WITH_PROVER
noinst_LTLIBRARIES = libcore.la
lib_LTLIBRARIES = libhdcert.la
include_HEADERS = certify/hdcert.h
pkgconfigdir = $(libdir)/pkgconfig
pkgconfig_DATA = hdcert.pc
endif

libcore_la_SOURCES = \
  geometry/arb_headers.h \
  geometry/ball_share.c \
  geometry/ball_share.h \
  geometry/crescent.c \
  geometry/crescent.h \
  geometry/estimate.c \
  geometry/estimate.h \
  geometry/lattice.c \
  geometry/lattice.h \
  geometry/length.c \
  geometry/length.h \
  exact_lp/bareiss.c \
  exact_lp/bareiss.h \
  exact_lp/basis.c \
  exact_lp/basis.h \
  exact_lp/check.c \
  exact_lp/cplex.c \
  exact_lp/dot.c \
  exact_lp/factor.c \
  exact_lp/factor.h \
  exact_lp/lp.h \
  exact_lp/ordering.c \
  exact_lp/ordering.h \
  exact_lp/parallel.h \
  exact_lp/pricing.c \
  exact_lp/pricing.h \
  exact_lp/problem.c \
  exact_lp/problem.h \
  exact_lp/ratio.c \
  exact_lp/ratio.h \
  exact_lp/simplex.c \
  exact_lp/solution.c \
  exact_lp/solution.h \
  exact_lp/sparse.c \
  exact_lp/sparse.h \
  exact_lp/vertex.c \
  exact_lp/vertex.h \
  certificates/format/certificate.c \
  certificates/format/certificate.h \
  certificates/format/limits.h \
  certificates/format/message.c \
  certificates/format/message.h \
  certificates/format/number.c \
  certificates/format/number.h \
  certificates/format/read.c \
  certificates/format/utf8.c \
  certificates/format/utf8.h \
  certificates/format/whole_file.c \
  certificates/format/whole_file.h \
  certificates/format/write.c \
  certify/balls.c \
  certify/balls.h \
  certify/check.h \
  certify/export.c \
  certify/export.h \
  certify/finding.c \
  certify/finding.h \
  certify/grid.c \
  certify/grid.h \
  certify/margin_lp.c \
  certify/margin_lp.h \
  certify/mixing.c \
  certify/mixing.h \
  certify/progress.c \
  certify/progress.h \
  certify/repair.c \
  certify/repair.h \
  certify/request.c \
  certify/request.h \
  certify/rows.c \
  certify/rows.h \
  certify/search.h \
  certify/check/check.c \
  certify/check/claims.h \
  certify/check/linear.c \
  certify/check/margins.c \
  certify/check/piece.c \
  certify/check/piece.h \
  certify/check/refutation.c \
  certify/check/step.c \
  certify/search/attempt.c \
  certify/search/attempt.h \
  certify/search/choose_grid.c \
  certify/search/choose_grid.h \
  certify/search/find_metric.c \
  certify/search/find_refutation.c \
  certify/search/guess.c \
  certify/search/guess.h \
  certify/search/search.c \
  certify/search/witness.c \
  certify/search/witness.h
libcore_la_LIBADD = $(FLINT_LIBS) -lm

libhdcert_la_SOURCES = certify/hdcert.c
libhdcert_la_LIBADD = libcore.la
libhdcert_la_LDFLAGS = -version-info 0:0:0 -export-symbols-regex '^hdcert_'
