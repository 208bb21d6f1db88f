## The verifier's tests, which need no hdcert.

tests_verifier_tests_SOURCES = $(test_support) $(verifier_core) \
  tests/verifier/enclose.h \
  tests/verifier/model.c \
  tests/verifier/model.h \
  tests/verifier/samples.c \
  tests/verifier/samples.h \
  tests/verifier/test_claims.c \
  tests/verifier/test_command.c \
  tests/verifier/test_reader.c \
  tests/verifier/test_spectral.c \
  tests/verifier/test_volumes.c
tests_verifier_tests_LDADD = -lmpfi -lmpfr -lgmp -lcriterion -lm

EXTRA_DIST += tests/verifier/malformed tests/verifier/spectral.tsv
