#ifndef VERIFY_READ_H
#define VERIFY_READ_H

#include "certificate.h"
#include "lines.h"

/* Reads r->file into a certificate fresh from init_certificate. If the file is malformed, returns
   false, and r holds the line and the cause. */
bool read_certificate(certificate *c, reader *r);

#endif
