## The reader of users' tables.

candidate_sources = \
  candidate/candidate.h \
  candidate/fields.c \
  candidate/fields.h \
  candidate/grid.c \
  candidate/grid.h \
  candidate/header.c \
  candidate/header.h \
  candidate/layout.c \
  candidate/layout.h \
  candidate/lines.c \
  candidate/lines.h \
  candidate/preamble.c \
  candidate/preamble.h \
  candidate/prose.c \
  candidate/prose.h \
  candidate/read.c
candidate_libs = -lcsv
