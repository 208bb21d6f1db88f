## The manual.

dist_doc_DATA = README.md
manualdir = $(docdir)/docs
dist_manual_DATA = \
  docs/candidates.md \
  docs/coq.md \
  docs/format.md \
  docs/proof.md \
  docs/simplex.md \
  docs/verifier.md
figuredir = $(manualdir)/figures
dist_figure_DATA = \
  docs/figures/crescent.svg
dist_manual_DATA += docs/example.c
