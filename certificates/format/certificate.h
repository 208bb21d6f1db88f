/* A certificate in memory, and format 1 (docs/format.md). Holding one proves nothing. */
#ifndef CERTIFICATES_FORMAT_CERTIFICATE_H
#define CERTIFICATES_FORMAT_CERTIFICATE_H

#include "certificates/format/message.h"
#include "certificates/format/number.h"

typedef enum { CLAIM_CONTRACTION, CLAIM_GRID_LIMIT, CLAIM_CEILING } claim_kind;
typedef enum { SHAPE_STEP, SHAPE_LINEAR } shape_kind;

typedef struct {
    claim_kind claim;
    shape_kind shape; /* a grid limit is about steps; a ceiling's minorant is linear */
    slong dimension;
    fmpq_t density;
    fmpq_t rate; /* 0 for a ceiling */
    slong count;
    fmpq *lengths; /* the cells' right ends for steps, the nodes for linear shapes */
    fmpq *values;  /* the metric, the multipliers or the minorant */
} certificate;

/* Starts as a step contraction claim in the plane with no cells. */
void certificate_init(certificate *cert);
void certificate_clear(certificate *cert);
void certificate_copy(certificate *copy, const certificate *cert);

/* Keeps the lines that fit; new ones are 0. */
void certificate_resize(certificate *cert, slong count);

slong certificate_cells(const certificate *cert);
int certificate_has_equal_cells(const certificate *cert);

/* k = (1 - 2^D density - rate) / (2^D density). */
void certificate_k(fmpq_t k, const certificate *cert);

/* The same in a double, for guesses and pictures. */
double certificate_estimate_k(const certificate *cert);

/* The inverse of certificate_k, for k >= 0 and the stated rate, rounded to 11 digits. */
void certificate_set_density(certificate *cert, const fmpq_t k, rounding direction);

const char *claim_name(claim_kind claim);
const char *shape_name(shape_kind shape);

/* Returns 0, or -1 with "name:line: cause" in `error`. */
int certificate_read(certificate *cert, FILE *stream, const char *name, message *error);

/* The caller checks the stream for errors. */
void certificate_write(FILE *stream, const certificate *cert);

#endif
