/* The two witnesses as text (docs/format.md, "Layout"). */
#ifndef CERTIFY_SPECTRAL_LAYOUT_H
#define CERTIFY_SPECTRAL_LAYOUT_H

#include "certify/common/claim.h"

int spectral_read(certificate_reader *in, certificate *cert);
void spectral_write(FILE *stream, const certificate *cert);
void spectral_export_csv(FILE *stream, const certificate *cert);

#endif
