## One Criterion program for each part. Those that run commands find them on PATH.

AM_TESTS_ENVIRONMENT = \
  export SRCDIR='$(abs_srcdir)' BUILDDIR='$(abs_builddir)' PATH='$(abs_builddir)':"$$PATH" \
    CC='$(CC)' CFLAGS='$(CFLAGS)' MAKE='$(MAKE)' \
    ASAN_OPTIONS=abort_on_error=1 UBSAN_OPTIONS=halt_on_error=1;

if HAVE_CRITERION
check_PROGRAMS += tests/verifier-tests
if WITH_PROVER
check_PROGRAMS += tests/geometry-tests tests/exact_lp-tests tests/candidate-tests \
  tests/certify-tests tests/command-tests tests/dynamics-tests
TESTS += tests/install.sh
endif
else
check-local:
	@echo "The tests need Criterion (Debian: libcriterion-dev); install it and run configure." >&2
	@exit 1
endif
TESTS += $(check_PROGRAMS)

test_support = tests/support/shell.c tests/support/shell.h
test_quadrature = tests/support/quadrature.c tests/support/quadrature.h \
  tests/support/random.c tests/support/random.h

tests_verifier_tests_SOURCES = $(test_support) certificates/verifier/volumes.c \
  tests/verifier/samples.c \
  tests/verifier/samples.h \
  tests/verifier/test_claims.c \
  tests/verifier/test_command.c \
  tests/verifier/test_reader.c \
  tests/verifier/test_volumes.c
tests_verifier_tests_LDADD = -lmpfi -lmpfr -lgmp -lcriterion -lm

tests_geometry_tests_SOURCES = $(test_support) $(test_quadrature) certificates/verifier/volumes.c \
  tests/geometry/test_crescent.c
tests_geometry_tests_LDADD = libcore.la -lmpfi -lcriterion -lm

tests_exact_lp_tests_SOURCES = $(test_support) \
  tests/exact_lp/model.c \
  tests/exact_lp/model.h \
  tests/exact_lp/staircase.c \
  tests/exact_lp/staircase.h \
  tests/exact_lp/test_check.c \
  tests/exact_lp/test_cplex.c \
  tests/exact_lp/test_dot.c \
  tests/exact_lp/test_large.c \
  tests/exact_lp/test_simplex.c
tests_exact_lp_tests_LDADD = libcore.la -lcriterion -lm

tests_candidate_tests_SOURCES = $(test_support) $(candidate_sources) \
  tests/candidate/reading.c \
  tests/candidate/reading.h \
  tests/candidate/test_findings.c \
  tests/candidate/test_forms.c \
  tests/candidate/test_limits.c \
  tests/candidate/test_refusals.c
tests_candidate_tests_LDADD = libcore.la -lcsv -lcriterion -lm

tests_certify_tests_SOURCES = $(test_support) $(test_quadrature) \
  tests/certify/fixture.c \
  tests/certify/fixture.h \
  tests/certify/test_check.c \
  tests/certify/test_lemmas.c \
  tests/certify/test_numbers.c \
  tests/certify/test_search.c
tests_certify_tests_LDADD = libcore.la -lcriterion -lm

tests_command_tests_SOURCES = $(test_support) \
  tests/command/test_audit.c \
  tests/command/test_check.c \
  tests/command/test_export.c \
  tests/command/test_files.c \
  tests/command/test_manual.c \
  tests/command/test_prove.c
tests_command_tests_LDADD = -lgmp -lcriterion -lm

## dynamics/local.mk lists this one's sources.
tests_dynamics_tests_LDADD = -lcriterion -lm

EXTRA_DIST += tests/install.sh tests/data tests/fuzz tests/verifier/malformed

FUZZ_SECONDS = 60
.PHONY: fuzz
fuzz:
	SRCDIR='$(abs_srcdir)' BUILDDIR='$(abs_builddir)' FUZZ_SECONDS='$(FUZZ_SECONDS)' \
	  FUZZ_LIBS='-lcsv -lmpfi $(FLINT_LIBS) -lm' $(srcdir)/tests/fuzz/run
