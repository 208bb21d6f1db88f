ACLOCAL_AMFLAGS = -I m4
AM_CPPFLAGS = -D_XOPEN_SOURCE=700
AM_CFLAGS = -std=c11 -Wall -Wextra $(QUIET_CFLAGS) $(OPENMP_CFLAGS) $(STRICT_CFLAGS)
AM_DISTCHECK_CONFIGURE_FLAGS = --without-coq

bin_PROGRAMS =
bin_SCRIPTS =
check_PROGRAMS =
dist_man_MANS =
TESTS =
CLEANFILES =
EXTRA_DIST = .ci/run .clang-format .clang-tidy scripts

include certificates/local.mk
include certify/local.mk
tests_dynamics_tests_SOURCES = $(test_support)
include dynamics/local.mk
include certificates/coq/local.mk
include tests/local.mk
include docs/local.mk

EXTRA_PROGRAMS = bench/floor
bench_floor_SOURCES = bench/floor.c
bench_floor_LDADD = -lmpfi $(FLINT_LIBS)
CLEANFILES += $(EXTRA_PROGRAMS)
EXTRA_DIST += bench/run bench/compare.py bench/measure.py bench/peer_highs.py bench/peer_mpmath.py

.PHONY: bench
bench: $(bin_PROGRAMS) bench/floor$(EXEEXT)
	$(srcdir)/bench/run $(BENCH_FLAGS)
