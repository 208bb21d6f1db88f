/* The two witnesses as text (docs/format.md, "Layout"). */
#ifndef CERTIFY_SPECTRAL_LAYOUT_H
#define CERTIFY_SPECTRAL_LAYOUT_H

#include "certify/common/claim.h"

int gap_read(certificate_reader *in, certificate *cert);
void gap_write(FILE *stream, const certificate *cert);
void gap_export_csv(FILE *stream, const certificate *cert);

int overlap_read(certificate_reader *in, certificate *cert);
void overlap_write(FILE *stream, const certificate *cert);
void overlap_export_csv(FILE *stream, const certificate *cert);

#endif
