## The benchmark.

EXTRA_PROGRAMS += bench/floor
bench_floor_SOURCES = bench/floor.c
bench_floor_LDADD = -lmpfi $(FLINT_LIBS)
EXTRA_DIST += bench/run bench/compare.py bench/measure.py bench/peer_highs.py bench/peer_mpmath.py

.PHONY: bench
bench: $(bin_PROGRAMS) bench/floor$(EXEEXT)
	$(srcdir)/bench/run $(BENCH_FLAGS)
