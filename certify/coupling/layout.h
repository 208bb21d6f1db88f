/* The three witnesses as text (docs/format.md, "Layout"). */
#ifndef CERTIFY_COUPLING_LAYOUT_H
#define CERTIFY_COUPLING_LAYOUT_H

#include "certify/common/claim.h"

int contraction_read(certificate_reader *in, certificate *cert);
void contraction_write(FILE *stream, const certificate *cert);
void contraction_export_csv(FILE *stream, const certificate *cert);

int grid_limit_read(certificate_reader *in, certificate *cert);
void grid_limit_write(FILE *stream, const certificate *cert);
void grid_limit_export_csv(FILE *stream, const certificate *cert);

int ceiling_read(certificate_reader *in, certificate *cert);
void ceiling_write(FILE *stream, const certificate *cert);
void ceiling_export_csv(FILE *stream, const certificate *cert);

#endif
