## The program hdcert.

if WITH_PROVER
bin_PROGRAMS += hdcert
dist_man_MANS += cli/hdcert.1
endif
EXTRA_DIST += cli/hdcert.1

hdcert_SOURCES = $(candidate_sources) $(dynamics_sources) $(plot_sources) \
  cli/amend.c \
  cli/amend.h \
  cli/arguments.c \
  cli/arguments.h \
  cli/centres.c \
  cli/centres.h \
  cli/check.c \
  cli/clash.c \
  cli/clash.h \
  cli/commands.h \
  cli/console.c \
  cli/console.h \
  cli/couple.c \
  cli/exits.c \
  cli/exits.h \
  cli/export.c \
  cli/figure.c \
  cli/figure.h \
  cli/files.c \
  cli/files.h \
  cli/json.c \
  cli/json.h \
  cli/main.c \
  cli/model.c \
  cli/model.h \
  cli/plot.c \
  cli/progress_line.c \
  cli/progress_line.h \
  cli/prove.c \
  cli/report.c \
  cli/report.h \
  cli/sample/advice.c \
  cli/sample/advice.h \
  cli/sample/command.c \
  cli/sample/job.h \
  cli/sample/print.c \
  cli/sample/print.h \
  cli/sample/run.c \
  cli/sample/run.h \
  cli/table.c \
  cli/unfinished.c \
  cli/unfinished.h
hdcert_LDADD = libcore.la $(candidate_libs)

## Bash looks a completion up by the command's name.
completiondir = $(datadir)/bash-completion/completions
completion_DATA = cli/completion/hdcert-verify
if WITH_PROVER
completion_DATA += cli/completion/hdcert
endif
EXTRA_DIST += cli/completion/hdcert cli/completion/hdcert-verify
