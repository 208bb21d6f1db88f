## The independent verifier. Tests link the first two lists.

verifier_volumes = \
  certificates/verifier/angle.c \
  certificates/verifier/angle.h \
  certificates/verifier/interval.c \
  certificates/verifier/interval.h \
  certificates/verifier/volumes.c \
  certificates/verifier/volumes.h
verifier_core = \
  $(verifier_volumes) \
  certificates/verifier/allocate.h \
  certificates/verifier/ceiling.c \
  certificates/verifier/certificate.c \
  certificates/verifier/certificate.h \
  certificates/verifier/checklist.c \
  certificates/verifier/checklist.h \
  certificates/verifier/claims.h \
  certificates/verifier/decide.c \
  certificates/verifier/decide.h \
  certificates/verifier/figure.c \
  certificates/verifier/figure.h \
  certificates/verifier/fourier.c \
  certificates/verifier/fourier.h \
  certificates/verifier/gap.c \
  certificates/verifier/grid_limit.c \
  certificates/verifier/linear.c \
  certificates/verifier/lines.c \
  certificates/verifier/lines.h \
  certificates/verifier/margin.c \
  certificates/verifier/margin.h \
  certificates/verifier/number.c \
  certificates/verifier/number.h \
  certificates/verifier/overlap.c \
  certificates/verifier/piece.c \
  certificates/verifier/piece.h \
  certificates/verifier/progress.c \
  certificates/verifier/progress.h \
  certificates/verifier/quadrature.c \
  certificates/verifier/quadrature.h \
  certificates/verifier/read.c \
  certificates/verifier/read.h \
  certificates/verifier/step.c \
  certificates/verifier/threads.c \
  certificates/verifier/threads.h

bin_PROGRAMS += hdcert-verify
hdcert_verify_SOURCES = \
  $(verifier_core) \
  certificates/verifier/advice.c \
  certificates/verifier/advice.h \
  certificates/verifier/demands.c \
  certificates/verifier/demands.h \
  certificates/verifier/guard.c \
  certificates/verifier/guard.h \
  certificates/verifier/main.c \
  certificates/verifier/options.c \
  certificates/verifier/options.h \
  certificates/verifier/report.c \
  certificates/verifier/report.h \
  certificates/verifier/text.c \
  certificates/verifier/text.h \
  certificates/verifier/wording.c \
  certificates/verifier/wording.h
hdcert_verify_LDADD = -lmpfi -lmpfr -lgmp
dist_man_MANS += certificates/verifier/hdcert-verify.1
