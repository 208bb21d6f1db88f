## The shipped certificates and their audit.

shippeddir = $(pkgdatadir)/certificates
dist_shipped_DATA = \
  certificates/shipped/ceiling-0.15464691.cert \
  certificates/shipped/ceiling-0.154646902.cert \
  certificates/shipped/ceiling-d3-0.07329803.cert \
  certificates/shipped/ceiling-d4-0.03536863.cert \
  certificates/shipped/ceiling-d5-0.01723956.cert \
  certificates/shipped/ceiling-d8-0.002059527.cert \
  certificates/shipped/claims.txt \
  certificates/shipped/grid-limit-0.154483.cert \
  certificates/shipped/linear-0.1546469.cert \
  certificates/shipped/linear-0.154646901.cert \
  certificates/shipped/linear-d3-0.07329802.cert \
  certificates/shipped/linear-d4-0.03536862.cert \
  certificates/shipped/linear-d5-0.01723955.cert \
  certificates/shipped/linear-d8-0.002059526.cert \
  certificates/shipped/step-0.1544.cert \
  certificates/shipped/step-0.154483.cert \
  certificates/shipped/table-8.cert \
  certificates/shipped/table-16.cert \
  certificates/shipped/table-32.cert \
  certificates/shipped/table-64.cert \
  certificates/shipped/table-128.cert \
  certificates/shipped/table-256.cert

.PHONY: audit certificates
audit: hdcert-verify$(EXEEXT)
	PATH="$(abs_builddir):$$PATH" $(srcdir)/scripts/audit $(srcdir)/certificates/shipped

certificates: hdcert$(EXEEXT)
	PATH="$(abs_builddir):$$PATH" $(srcdir)/scripts/make-certificates $(srcdir)/certificates/shipped
