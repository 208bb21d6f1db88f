## The reader of users' tables.

candidate_sources = \
  candidate/candidate.h \
  candidate/columns.c \
  candidate/columns.h \
  candidate/fields.c \
  candidate/fields.h \
  candidate/grid.c \
  candidate/grid.h \
  candidate/header.c \
  candidate/header.h \
  candidate/item.c \
  candidate/item.h \
  candidate/json.c \
  candidate/lines.c \
  candidate/lists.h \
  candidate/literals.c \
  candidate/nested.c \
  candidate/numbers.c \
  candidate/numbers.h \
  candidate/preamble.c \
  candidate/preamble.h \
  candidate/prose.c \
  candidate/prose.h \
  candidate/read.c \
  candidate/remarks.c \
  candidate/remarks.h \
  candidate/sheet.c \
  candidate/sheet.h \
  candidate/strangers.c \
  candidate/strangers.h \
  candidate/table.c \
  candidate/table.h \
  candidate/text.c \
  candidate/text.h
candidate_libs = -lcsv -lyajl
