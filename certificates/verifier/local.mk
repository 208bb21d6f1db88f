## The independent verifier.

bin_PROGRAMS += hdcert-verify
hdcert_verify_SOURCES = \
  certificates/verifier/bounds.c \
  certificates/verifier/decide.c \
  certificates/verifier/main.c \
  certificates/verifier/read.c \
  certificates/verifier/report.c \
  certificates/verifier/verifier.h \
  certificates/verifier/volumes.c \
  certificates/verifier/volumes.h
hdcert_verify_LDADD = -lmpfi -lmpfr -lgmp
dist_man_MANS += certificates/verifier/hdcert-verify.1
